- name: A notification binds five rows and reaches the observer
  script: |
    expect getView = 4
    mark
    tap #next
    expect getView = 5
    expect text of row 0 has "9"
    expect text of #playing = "5 teams"
    tap row 1
- name: invalidateViews binds five rows but tells no observer
  variant: invalidate-views
  script: |
    mark
    tap #next
    expect getView = 5
    expect text of row 0 has "9"
    expect text of row 4 has "Table Nine"
    expect text of #playing = "4 teams"
    tap row 1
- name: requestLayout adds the new row and leaves the rest stale
  variant: request-layout
  script: |
    mark
    tap #next
    expect getView = 1
    expect text of row 0 has "0"
    expect text of row 4 has "Table Nine"
    tap row 1
- name: invalidate binds nothing, and a tap then crashes
  variant: invalidate
  script: |
    mark
    tap #next
    expect getView = 0
    expect count = 4
    tap row 1
    expect crash has "IllegalStateException"
