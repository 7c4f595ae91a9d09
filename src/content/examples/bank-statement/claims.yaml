- name: Spending turns green in a view that has shown wages
  script: |
    expect text-color of row 0 #amount = "#ff212121"
    scroll 300
    expect text of row 11 has "Fern Books"
    expect text-color of row 11 #amount = "#ff0b8a3c"
- name: With an else only wages are green
  variant: with-else
  script: |
    scroll 500
    expect text-color of row 11 #amount = "#ff212121"
    expect text-color of row 15 #amount = "#ff0b8a3c"
