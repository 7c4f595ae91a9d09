- name: addAll and clear each tell the list once
  script: |
    mark
    tap #pancakes
    expect count = 5
    expect notifies = 1
    tap #clear
    expect count = 0
    expect adapters-set = 0
- name: An adapter made from an array cannot grow
  variant: from-an-array
  script: |
    expect count = 2
    tap #pancakes
    expect crash has "UnsupportedOperationException"
