- name: Ingredients match, on the filter thread
  script: |
    type #search "egg"
    expect count = 4
    expect log has "Searched on Filter" "Published on main"
    erase #search 3
    expect count = 12
- name: No match shows the empty view
  script: |
    type #search "z"
    expect visible of #nothing = true
- name: Searching the results loses the rest for good
  variant: searches-what-is-shown
  script: |
    type #search "egg"
    expect count = 4
    erase #search 3
    expect count = 4
