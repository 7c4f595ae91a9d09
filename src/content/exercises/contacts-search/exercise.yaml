title: Search by name
follows: contacts-rows
hints:
  - Add a `TextWatcher` to the search field. In `afterTextChanged`, run a new query and pass its cursor to `changeCursor`.
  - 'The condition is `WHERE name LIKE ?`. The wildcards go in the argument, not in the SQL: `"%" + text + "%"`.'
  - '`list.setEmptyView(findViewById(R.id.empty))` shows and hides the message for you.'
checks:
  - name: Typing narrows the list, and erasing brings everybody back
    script: |
      type #search "OR"
      expect count of #list = 3
      otherwise Amara Okoro, Lars Moreau and Noor Haddad have "or" in their names. Match anywhere in the name, in either case, with a % at each end.
      expect text of #list has "Amara Okoro" "Lars Moreau" "Noor Haddad"
      erase #search 2
      expect count of #list = 16
      otherwise An empty search should match everybody.
  - name: An apostrophe is just another letter
    script: |
      type #search "o'n"
      expect crash = nothing
      otherwise The apostrophe ended a string in your SQL. Write a ? there, and pass the text as an argument.
      expect count of #list = 1
      otherwise Dilys O'Neill should be found.
  - name: A search with no match says so
    script: |
      expect visible of #empty = false
      otherwise The message should be hidden while there are rows.
      type #search "zz"
      expect visible of #empty = true
      otherwise Give the list its empty view with setEmptyView.
