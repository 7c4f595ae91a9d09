- name: Each holder fills its own row
  script: |
    scroll 1300 by 50
    expect text of row 20 has "09:20"
    expect text of row 21 has "09:30"
- name: An inner class behaves the same
  variant: inner-class
  script: |
    scroll 1300 by 50
    expect text of row 20 has "09:20"
    expect text of row 21 has "09:30"
- name: Without setTag the first screen is right and a scroll crashes
  variant: never-stored
  script: |
    expect text of row 8 has "07:20"
    scroll 200
    expect crash has "NullPointerException"
- name: A second setTag replaces the holder
  variant: tag-overwritten
  script: |
    scroll 200
    expect crash has "ClassCastException"
- name: Static fields send every train to one row
  variant: static-fields
  script: |
    expect text of row 8 has "07:20"
    scroll 200
    expect text of row 10 has "06:00"
    expect text of row 11 has "06:10"
