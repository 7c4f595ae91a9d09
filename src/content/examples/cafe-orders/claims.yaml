- name: One new order binds all five rows, and builds one
  script: |
    mark
    tap #add
    expect getView = 5
    expect inflate = 1
    expect text of #waiting = "5 waiting"
- name: A rush binds one screenful
  script: |
    mark
    tap #rush
    expect notifies = 1
    expect getView = 8
    expect count = 24
- name: Serve removes and Reload replaces
  script: |
    tap #serve
    expect text of row 0 has "Mint tea"
    tap #reload
    expect count = 3
    expect text of row 0 has "Iced latte"
- name: Twenty notifications still bind one screenful
  variant: notify-in-the-loop
  script: |
    mark
    tap #rush
    expect notifies = 20
    expect getView = 8
    expect log has "onChanged: 5" "onChanged: 24"
- name: A new list never reaches the adapter
  variant: reassigned
  script: |
    mark
    tap #reload
    expect getView = 4
    expect text of row 0 has "Flat white"
    tap #add
    expect count = 4
- name: An adapter with a copy sees no change
  variant: adapter-copies
  script: |
    mark
    tap #add
    expect notifies = 1
    expect count = 4
