- name: The fade moves to another chore
  script: |
    tap row 0
    scroll 300
    expect text of row 10 = "Mend the gate"
    expect alpha of row 10 < 90
- name: A row with transient state is not lent out
  variant: transient-state
  script: |
    tap row 0
    mark
    scroll 300
    expect alpha of row 10 = 100
    expect rows-built = 2
    scroll -300
    expect alpha of row 0 < 90
    wait 3000
    expect count = 23
- name: animate() marks the row by itself
  variant: view-animate
  script: |
    tap row 0
    scroll 300
    expect alpha of row 10 = 100
    wait 3000
    expect count = 23
- name: A view that is left transparent hides the next chore
  variant: never-restored
  script: |
    tap row 0
    wait 3200
    expect count = 23
    expect alpha of row 0 = 0
