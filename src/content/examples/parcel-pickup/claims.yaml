- name: The list and the empty view take turns
  script: |
    expect visible of #empty = false
    tap "Walking boots"
    tap "Two paperbacks"
    tap "Bicycle bell"
    expect visible of #list = false
    tap #order
    expect visible of #empty = false
    expect text of row 0 = "Coffee beans"
- name: Without setEmptyView both are showing
  variant: not-connected
  script: |
    expect visible of #empty = true
    expect text of row 0 = "Walking boots"
- name: The header goes with the list
  variant: with-header
  script: |
    expect text has "Locker 14"
    tap "Walking boots"
    tap "Two paperbacks"
    tap "Bicycle bell"
    expect text has "No parcels are waiting"
    expect text lacks "Locker 14"
