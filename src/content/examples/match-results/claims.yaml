- name: The first column is equally wide in every row
  script: |
    expect width of row 1 #time = 104
    expect width of row 2 #time = 104
- name: Each row sizes its own columns
  variant: no-min-width
  script: |
    expect width of row 1 #time > 80
    expect width of row 2 #time < 60
