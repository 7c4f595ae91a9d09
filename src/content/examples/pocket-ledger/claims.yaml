- name: The binder formats the amounts, and leaves the rest to the adapter
  script: |
    expect text of row 0 = "Corner Bakery" "9 March" "-6.40"
    expect text-color of row 2 #amount = "#ff2e7d32"
- name: Returning false lets the adapter write over the binder's text
  variant: returns-false
  script: |
    expect text of row 2 #amount = "1850"
    expect text-color of row 2 #amount = "#ff2e7d32"
