- name: A plain dialog shows only its layout, and goes with Back or a rotation
  script: |
    tap #tip
    expect text has "Treasure Island"
    back
    expect dialogs = 0
    tap #tip
    rotate
    expect dialogs = 0
- name: The form stays open until it is right
  script: |
    tap #sign_in
    type #name "Imani"
    type #pin "48"
    tap "Continue"
    expect error of #pin = "A PIN has 4 digits"
    type #pin "21"
    tap "Continue"
    expect dialogs = 0
    expect text of #greeting = "Welcome, Imani"
- name: The floating screen is an activity, and returns after a rotation
  script: |
    tap #hours
    expect activity has "HoursActivity"
    expect dialogs = 0
    rotate
    expect activity has "HoursActivity"
    tap #close
    expect activity has "MainActivity"
- name: The builder's listener closes the form, right or wrong
  variant: always-closes
  script: |
    tap #sign_in
    tap "Continue"
    expect dialogs = 0
    expect text of #greeting = "Welcome, reader"
- name: There is no button before show()
  variant: button-before-show
  script: |
    tap #sign_in
    expect crash has "NullPointerException"
- name: The activity cannot find the dialog's field
  variant: field-on-the-activity
  script: |
    tap #sign_in
    tap "Continue"
    expect crash has "NullPointerException"
- name: A form that is kept crashes the second time
  variant: view-reused
  script: |
    tap #sign_in
    tap "Cancel"
    tap #sign_in
    expect crash has "already has a parent"
- name: Without its theme the activity fills the screen
  variant: no-dialog-theme
  script: |
    tap #hours
    expect activity has "HoursActivity"
    expect width = 360
