- name: A million items need only a screenful of views
  script: |
    expect count of #list = 1000000
    expect text of row 0 = "Item 0"
    scroll 4900 by 245
    expect text of row 100 = "Item 100"
    expect rows-built < 20
