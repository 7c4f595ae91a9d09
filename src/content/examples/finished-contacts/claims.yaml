- name: A contact can be added, found and deleted
  script: |
    tap #add
    type #new_name "Bea Sol"
    tap "Save"
    type #search "bea"
    expect count of #list = 1
    hold row 0
    tap "Delete"
    expect toast has "Deleted Bea Sol"
    expect visible of #empty = true
- name: A rotation keeps the search, and loses an open dialog
  script: |
    type #search "hana"
    tap #add
    rotate
    expect count of #list = 2
    expect dialogs = 0
    expect leaks = 1
- name: Pasted into the SQL, an apostrophe crashes the search
  variant: pasted-search
  script: |
    type #search "o'"
    expect crash has "SQLiteException"
- name: A second way to refresh forgets the search
  variant: forgets-the-search
  script: |
    type #search "hana"
    hold row 1
    tap "Delete"
    expect count of #list = 15
    expect text of #search = "hana"
