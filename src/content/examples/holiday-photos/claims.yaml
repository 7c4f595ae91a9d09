- name: One adapter fills both views, and both follow it
  script: |
    expect width of #grid row 0 = 118
    expect width of #list row 0 = 360
    tap #grid row 0
    expect text of #grid row 0 = "The ferry"
    expect text of #list row 0 = "The ferry"
- name: The scale type leaves the cell's size alone
  variant: fit-center
  script: |
    expect height of #grid row 0 = 116
    expect picture of #grid row 0 = "peaks"
