- name: A row shows the inherited toString
  script: |
    expect text of row 0 has "com.example.Book@"
- name: A row shows the book's own toString
  variant: to-string
  script: |
    expect text of row 0 = "The Salt Orchard (312 pages)"
