- name: A new cursor shows an insert and a delete
  script: |
    type #species "Wren"
    tap #add
    expect text of row 0 has "Wren"
    hold row 1
    expect text of #list lacks "Goldfinch"
    expect count of #list = 4
- name: Any column can go in any TextView
  variant: show-ids
  script: |
    expect text of row 0 = "4" "Goldfinch"
- name: Notifying rebinds the old rows
  variant: notify-only
  script: |
    type #species "Wren"
    mark
    tap #add
    expect notifies = 1
    expect getView >= 4
    expect queries = 0
    expect count of #list = 4
    expect sql "SELECT count(*) FROM sightings" = "5"
    rotate
    expect text of row 0 has "Wren"
- name: swapCursor hands back the old cursor still open
  variant: swap-cursor
  script: |
    hold row 0
    expect log has "Old cursor closed: false"
- name: Forgetting the old cursor looks the same on the phone
  variant: swap-and-forget
  script: |
    hold row 0
    hold row 0
    expect count of #list = 2
- name: Deleting by position removes another bird, or none
  variant: delete-by-position
  script: |
    hold row 0
    expect count of #list = 4
    hold row 1
    expect text of #list has "Kingfisher"
    expect text of #list lacks "Robin"
