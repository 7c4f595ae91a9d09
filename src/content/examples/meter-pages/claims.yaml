- name: The next page costs 900,020 rows by offset, and 10 by key
  script: |
    expect text of row 0 has "900001"
    mark
    tap #by_offset
    expect text of row 0 has "900011"
    expect rows-scanned = 900020
    mark
    tap #by_key
    expect text of row 0 has "900021"
    expect rows-scanned = 10
