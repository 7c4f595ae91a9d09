- name: The list keeps the ticks while rows are recycled
  script: |
    tap row 1
    tap row 2
    tap row 2
    expect text of #order = "Olives"
    scroll 400
    expect checked of row 13 = false
    scroll -400
    expect checked of row 1 = true
- name: A second tap leaves the one choice checked
  variant: single
  script: |
    tap row 1
    tap row 2
    tap row 2
    expect checked of row 1 = false
    expect checked of row 2 = true
    expect text of #order = "Basil"
- name: Taps check nothing until a long press has started the selection
  variant: modal
  script: |
    tap row 0
    expect checked of row 0 = false
    hold row 1
    tap row 2
    expect checked of row 1 = true
    expect checked of row 2 = true
    back
    expect checked of row 1 = false
- name: An unticked position stays in the array
  variant: keys-only
  script: |
    tap row 1
    tap row 1
    expect checked of row 1 = false
    expect text of #order = "Olives"
