- name: A hundred more rows cost three hundred more lookups
  script: |
    expect findViewById = 25
    scroll 7300 by 50
    expect getView = 108
    expect inflate = 9
    expect findViewById = 325
- name: With a holder the lookups stop at 28
  variant: view-holder
  script: |
    expect findViewById = 25
    scroll 7300 by 50
    expect getView = 108
    expect inflate = 9
    expect findViewById = 28
    expect text of row 100 has "ext. 2100"
