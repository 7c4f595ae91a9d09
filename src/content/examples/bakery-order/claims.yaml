- name: The button and the row each take their own taps
  script: |
    tap row 1 #name
    expect toast = "Best before noon"
    scroll 600
    tap row 14 #add
    expect text of row 14 #ordered = "× 1"
- name: A focusable button silences the whole row
  variant: focusable-child
  script: |
    tap row 1 #name
    expect toasts = 0
    expect remarks has "swallowed-click"
    tap row 1 #add
    expect text of row 1 #ordered = "× 1"
- name: A recycled button orders for an earlier position
  variant: tag-once
  script: |
    scroll 600
    tap row 14 #add
    expect log has "from tag"
    expect log lacks "Oat biscuit"
    expect text of row 14 lacks "× 1"
