- name: A notification binds eight rows, builds none and stays put
  script: |
    scroll 420
    mark
    tap row 7
    expect getView = 8
    expect inflate = 0
    expect first = 5
    expect text of row 7 has "1"
- name: setAdapter builds eight rows and returns to the top
  variant: set-adapter
  script: |
    scroll 420
    mark
    tap row 7
    expect getView = 8
    expect inflate = 8
    expect first = 0
- name: Binding one row calls no getView
  variant: one-row
  script: |
    scroll 420
    mark
    tap row 7
    expect getView = 0
    expect findViewById = 2
    expect text of row 7 has "1"
