- name: The inherited sort reorders the rows
  script: |
    expect text of row 0 = "Raven Crag" "High Fells · 11.4 km" "780 m"
    expect width of row 2 #climb > 30
    tap #easiest
    expect text of row 0 has "Mill Race"
- name: The layout given to super is never used
  variant: layout-zero
  script: |
    expect text of row 0 has "Raven Crag" "780 m"
- name: An adapter that keeps the list from super is empty
  variant: list-not-passed
  script: |
    expect count = 0
- name: An int is taken as a resource id
  variant: bare-number
  script: |
    expect crash has "NotFoundException" "String resource ID #0x30c"
- name: A long name squeezes the climb out
  variant: no-weight
  script: |
    expect width of row 2 #climb = 0
