- name: Eleven views at first, and never more than twelve
  script: |
    expect rows-built = 11
    scroll 6000 by 333
    scroll -350 by 7
    expect rows-built = 12
- name: Tall rows need five views and then six
  variant: tall-rows
  script: |
    expect rows-built = 5
    scroll 1000
    expect rows-built = 6
- name: Turning down convertView builds a view for each row, even on the way back
  variant: never-reuse
  script: |
    scroll 570
    mark
    scroll -570
    expect rows-built >= 9
- name: Binding inside the if repeats the first names
  variant: bind-once
  script: |
    scroll 1500
    expect text has "Ada Ashby"
- name: A jump takes the count past twenty
  variant: jump
  script: |
    tap row 1
    expect rows-built = 22
