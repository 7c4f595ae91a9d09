- name: show() returns before the answer, and a button dismisses without cancelling
  script: |
    tap row 2
    expect dialogs = 1
    expect log has "show() has returned"
    expect text has "Delete this note?" "Soup recipe"
    tap "Keep"
    expect log has "Keep" "onDismiss"
    expect log lacks "onCancel"
    tap row 2
    tap "Delete"
    expect count = 5
- name: Back and a tap outside both cancel, and then dismiss
  script: |
    tap row 0
    back
    expect log has "onCancel" "onDismiss"
    expect log lacks "Keep"
    mark
    tap row 0
    outside
    expect log has "onCancel" "onDismiss"
- name: The order of the builder's calls does not move the buttons
  variant: neutral-first
  script: |
    tap row 0
    expect text = "Delete this note?" "Gift ideas will be gone for good." "Copy" "Keep" "Delete"
- name: Buttons that do not fit are stacked, with the positive one on top
  variant: long-labels
  script: |
    tap row 0
    expect text = "Delete this note?" "Gift ideas will be gone for good." "Delete for good" "Keep this note" "Make a copy"
- name: Only a button closes a dialog that is not cancelable
  variant: not-cancelable
  script: |
    tap row 0
    back
    outside
    expect dialogs = 1
    tap "Keep"
    expect dialogs = 0
- name: A flag read after show() deletes the next note, unasked
  variant: wait-for-the-answer
  script: |
    tap row 0
    tap "Delete"
    expect count = 6
    tap row 1
    tap "Keep"
    expect text has "Gift ideas"
    expect text lacks "Packing list"
- name: create() shows nothing
  variant: never-shown
  script: |
    tap row 0
    expect dialogs = 0
- name: The application's context crashes in show()
  variant: application-context
  unrecordable: The window manager, which refuses the token, is a system process.
  script: |
    tap row 0
    expect crash has "BadTokenException" "token null"
