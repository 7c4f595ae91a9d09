- name: Rows are reused, but their views are looked up on every bind
  script: |
    scroll 2950 by 50
    expect getView = 60
    expect inflate = 11
    expect findViewById = 181
- name: A holder made in newView saves the lookups
  variant: holder
  script: |
    scroll 2950 by 50
    expect getView = 60
    expect inflate = 11
    expect findViewById = 34
