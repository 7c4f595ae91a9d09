- name: Each key goes to the view at the same index
  script: |
    expect text of row 0 #text1 = "Argentina"
    expect text of row 0 #text2 = "+54"
- name: A key that is not in the map shows nothing
  variant: misspelt-key
  script: |
    expect text of row 0 has "Argentina"
    expect text of row 0 lacks "+54" "null"
- name: One map makes every row the last country
  variant: one-map
  script: |
    expect count = 14
    expect text of row 0 = "Vietnam" "+84"
    expect text of row 5 = "Vietnam" "+84"
