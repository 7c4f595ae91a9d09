- name: The tick moves from the tent to the matches
  script: |
    tap row 0 #box
    scroll 300
    expect text of row 10 has "Matches"
    expect checked of row 10 = true
- name: A tick in the model stays with the tent
  variant: in-the-model
  script: |
    tap row 0 #box
    scroll 300
    expect checked of row 10 = false
    scroll -300
    expect checked of row 0 = true
- name: The old listener unpacks the tent
  variant: old-listener
  script: |
    tap row 0 #box
    scroll 300
    expect checked of row 10 = false
    scroll -300
    expect checked of row 0 = false
