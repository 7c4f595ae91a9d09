- name: Ten holders serve all the trails
  script: |
    expect count = 104
    expect text of row 2 has "Closed"
    scroll 700 by 50
    expect text of row 12 lacks "Closed"
    expect inflate = 10
    expect findViewById = 30
- name: A badge that is never hidden spreads
  variant: no-else
  script: |
    scroll 700 by 50
    expect text of row 12 has "Closed"
