- name: The rows come when the adapter is set
  script: |
    expect text lacks "Reception" "No printers found"
    wait 2500
    tap "Library"
    expect toast = "Sent to Library"
- name: The empty text waits for an empty adapter
  variant: none-found
  script: |
    expect text lacks "No printers found"
    wait 2500
    expect text has "No printers found"
