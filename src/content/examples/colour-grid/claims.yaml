- name: Three columns upright and five on its side
  script: |
    expect columns = 3
    expect width of row 0 = 105
    rotate
    expect columns = 5
- name: A number of columns holds in both orientations
  variant: four-columns
  script: |
    expect columns = 4
    rotate
    expect columns = 4
- name: auto_fit without a width gives two columns
  variant: no-column-width
  script: |
    expect columns = 2
- name: The spare width goes to the gaps
  variant: stretch-spacing
  script: |
    expect width of row 0 = 100
- name: A tall first cell is taller than its line and the gap together
  variant: long-name
  script: |
    expect height of row 0 > 150
    expect height of row 2 < 130
