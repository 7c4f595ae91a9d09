- name: A silent insertion crashes the next tap on a row
  script: |
    tap #invite
    expect text of row 0 = "Amara Voss"
    tap row 2
    expect crash has "IllegalStateException" "did not receive a notification"
- name: Notifying before the tap prevents it
  script: |
    tap #invite
    tap #notify
    tap row 2
    expect text of row 0 = "Uncle Bertie"
- name: A silent edit is stale until its row is bound again
  script: |
    tap #rename
    tap row 2
    expect text of row 0 = "Amara Voss"
    scroll 200
    scroll -200
    expect text of row 0 = "Dr Amara Voss"
- name: A silent removal crashes a scroll
  script: |
    tap #halve
    scroll 300
    expect crash has "IndexOutOfBoundsException"
- name: Resizing the list hides the mistake, once
  variant: with-a-banner
  script: |
    tap #invite
    tap row 2
    expect count = 25
    expect text of row 0 = "Uncle Bertie"
    tap #invite
    tap row 2
    expect crash has "IllegalStateException"
