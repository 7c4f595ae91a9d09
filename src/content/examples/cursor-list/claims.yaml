- name: One query serves every row, and a tap is given the row's _id
  script: |
    expect count of #list = 20
    tap row 0
    expect log has "position 0, _id 8"
    mark
    scroll 800 by 200
    expect text of row 19 has "Ben Nevis"
    expect queries = 0
- name: A different query gives a different list through the same adapter
  variant: over-6000
  script: |
    expect count of #list = 5
    expect text of row 0 has "Aconcagua"
- name: Moving the cursor in bindView makes every row Everest
  variant: move-in-bind
  script: |
    expect text of row 0 has "Everest"
    expect text of row 5 has "Everest"
- name: A result with no _id crashes
  variant: no-id-column
  script: |
    expect crash has "column '_id' does not exist"
- name: A column that was not selected is not in the cursor
  variant: missing-column
  script: |
    expect crash has "column 'country' does not exist" "Available columns"
- name: A cursor closed after setAdapter crashes the first layout
  variant: closed-early
  script: |
    expect crash has "attempt to re-open an already-closed object"
