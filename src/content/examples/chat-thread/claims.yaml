- name: Each message gets a view of its own side
  script: |
    expect rows-built = 11
    scroll 400
    expect text of row 12 = "Fine. Boots."
    expect text-color of row 12 #text = "#ffffffff"
    scroll 700
    expect rows-built = 16
- name: With one pile your message lands in their bubble
  variant: one-pile
  script: |
    scroll 400
    expect text of row 12 = "Fine. Boots."
    expect text-color of row 12 #text = "#ff212121"
- name: A type that is out of range crashes when its row is scrapped
  variant: numbered-from-one
  script: |
    scroll 100
    expect text of row 2 = "Yes! Which train?"
    scroll 100
    expect crash has "ArrayIndexOutOfBoundsException"
