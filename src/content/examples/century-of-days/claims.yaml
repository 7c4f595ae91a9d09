- name: A century of rows costs one screenful
  script: |
    expect count = 36525
    expect getView < 15
