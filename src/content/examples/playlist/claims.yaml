- name: A tap logs the position and the id
  script: |
    expect height of row 0 = 76
    tap row 0
    expect log has "Harbour Lights: position 0, id 507"
- name: getCount decides how many rows there are
  variant: three-songs
  script: |
    expect count = 3
- name: With a count of zero, getView is never called
  variant: count-left-at-zero
  script: |
    expect count = 0
    expect getView = 0
- name: A null parent shrinks the rows to their covers
  variant: null-parent
  script: |
    expect height of row 0 = 48
- name: Attaching to the list crashes, with the reason as the cause
  variant: attach-to-list
  script: |
    expect crash has "InflateException" "is not supported in AdapterView"
