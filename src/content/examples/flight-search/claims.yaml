- name: The filter matches the start of any word
  script: |
    type #search "an"
    expect count = 1
    expect text of row 0 = "Los Angeles"
    erase #search 2
    expect count = 30
- name: A tap names the city in the row
  script: |
    type #search "san"
    expect count = 3
    tap row 0
    expect toast = "Off to San Francisco"
- name: After a search the adapter no longer follows the list
  variant: added-behind-its-back
  script: |
    hold row 1
    expect count = 31
    type #search "l"
    erase #search 1
    hold row 1
    expect count = 31
- name: A filtered position finds the wrong city in the full list
  variant: position-in-the-full-list
  script: |
    type #search "san"
    tap row 0
    expect toast = "Off to Accra"
