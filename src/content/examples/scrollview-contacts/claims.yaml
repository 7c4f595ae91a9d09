- name: The ScrollView builds every row before it shows one
  script: |
    expect inflate = 1000
