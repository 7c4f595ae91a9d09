- name: The dialog returns after a rotation, and its answer reaches the new activity
  script: |
    tap row 1
    mark
    rotate
    expect log has "A new MainActivity" "A new DeleteDialog"
    expect text has "Delete this note?" "Water the ferns"
    expect leaks = 0
    tap "Delete"
    expect count = 2
- name: A plain dialog is leaked, and nothing crashes
  variant: plain-dialog
  script: |
    tap row 1
    rotate
    expect dialogs = 0
    expect leaks = 1
    expect count = 3
- name: A field is null after a rotation
  variant: note-in-a-field
  script: |
    tap row 1
    expect text has "Water the ferns"
    rotate
    expect text lacks "Water the ferns"
    tap "Delete"
    expect count = 3
- name: A fragment with no empty constructor crashes on rotation
  variant: own-constructor
  script: |
    tap row 1
    expect dialogs = 1
    rotate
    expect crash has "could not find Fragment constructor"
- name: A listener in a field is null after a rotation
  variant: listener-in-a-field
  script: |
    tap row 1
    rotate
    expect text has "Water the ferns"
    tap "Delete"
    expect crash has "NullPointerException"
- name: A fragment result reaches the new activity
  variant: fragment-result
  script: |
    tap row 1
    rotate
    tap "Delete"
    expect count = 2
    expect text lacks "Water the ferns"
