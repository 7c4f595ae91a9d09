- name: Each city gets a row 48 dp tall
  script: |
    expect text of row 0 = "Lisbon"
    expect height of row 0 = 48
- name: With no adapter the list is blank
  variant: no-adapter
  script: |
    expect count = 0
    expect log = nothing
- name: The two-line row crashes at once
  variant: two-line-row
  script: |
    expect crash has "ArrayAdapter requires the resource ID to be a TextView"
