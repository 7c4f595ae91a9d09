- name: Without reuse every call inflates and searches
  script: |
    scroll 15360 by 60
    expect getView = 200
    expect inflate = 200
    expect findViewById = 601
- name: convertView stops the inflating but not the searching
  variant: convert-view
  script: |
    scroll 15360 by 60
    expect getView = 200
    expect inflate = 9
    expect findViewById = 601
- name: A ViewHolder stops the searching too
  variant: view-holder
  script: |
    scroll 15360 by 60
    expect getView = 200
    expect inflate = 9
    expect findViewById = 28
- name: A HolderView ties with it
  variant: holder-view
  script: |
    scroll 15360 by 60
    expect getView = 200
    expect inflate = 9
    expect findViewById = 28
- name: A holder saves nothing unless rows are reused
  variant: holder-without-reuse
  script: |
    scroll 15360 by 60
    expect getView = 200
    expect inflate = 200
    expect findViewById = 601
