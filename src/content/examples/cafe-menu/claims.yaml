- name: A dish with no note gets the fallback
  script: |
    expect count = 8
    expect text of row 2 = "Soup of the day" "Ask at the counter" "€6.20"
- name: One missing key loses the whole menu
  variant: required-note
  script: |
    expect count = 0
    expect log has "No value for note"
    expect toast has "Could not read the menu"
