- name: Choosing an order sorts the list
  script: |
    expect text of #list row 0 = "Aconcagua, 6,961 m"
    tap #order
    tap "Highest first"
    expect text of #list row 0 = "Everest, 8,849 m"
