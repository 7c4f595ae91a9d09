- name: A tap on an item answers and closes
  script: |
    tap #branch
    expect getView = 27
    tap row 1
    expect dialogs = 0
    expect text of #branch = "Old Market"
- name: A single choice stays open, and counts only after OK
  script: |
    tap #size
    expect checked of row 1 = true
    tap row 2
    expect dialogs = 1
    tap "Cancel"
    expect text of #size = "Medium"
    tap #size
    tap row 2
    tap "OK"
    expect text of #size = "Large"
- name: Ticks outlast recycling, and Cancel throws the draft away
  script: |
    tap #toppings
    expect count = 16
    tap row 0
    scroll 300 by 50
    expect checked of row 15 = false
    scroll -300 by 50
    expect checked of row 0 = true
    tap "Cancel"
    tap #toppings
    expect checked of row 0 = false
- name: Without a copy, a cancelled tick is still there
  variant: no-copy
  script: |
    tap #toppings
    tap "Olives"
    tap "Cancel"
    expect text of #toppings = "Basil"
    tap #size
    tap "OK"
    expect text of #toppings = "Basil, Olives"
- name: The OK button's which is -1
  variant: which-is-the-button
  script: |
    tap #size
    tap row 2
    tap "OK"
    expect crash has "ArrayIndexOutOfBoundsException" "index=-1"
- name: A message takes the list's place
  variant: message-hides-items
  script: |
    tap #branch
    expect text = "Which branch?" "Pick the nearest."
- name: An adapter's rows answer as items do
  variant: own-adapter
  script: |
    tap #branch
    expect height of row 0 = 56
    tap row 2
    expect text of #branch = "Station Square"
