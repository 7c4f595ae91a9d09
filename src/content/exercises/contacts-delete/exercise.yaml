title: Ask before deleting
follows: contacts-add
hints:
  - "`setOnItemLongClickListener` is given the row's `_id`, and `adapter.getItem(position)` is the cursor, moved to that row."
  - Read the name into a `String` straight away. The cursor is shared, and may have moved by the time that a button is tapped.
  - In the Delete button's listener, call `delete("contacts", "_id = ?", …)` on the database, and then `refresh()`.
checks:
  - name: Holding a row asks first, and Cancel keeps the contact
    script: |
      hold row 1
      expect dialogs = 1
      otherwise Show an AlertDialog from the list's long click listener.
      expect text has "Bruno Quigley"
      otherwise The dialog should name the contact, in its title or its message.
      tap "Cancel"
      otherwise The dialog needs a button that says Cancel.
      expect sql "SELECT count(*) FROM contacts" = "16"
      otherwise show() does not wait for an answer. Delete inside the Delete button's listener.
  - name: Delete removes the contact
    script: |
      hold row 1
      tap "Delete"
      otherwise The dialog needs a button that says Delete, and nothing else in it should say just that.
      expect sql "SELECT count(*) FROM contacts WHERE name = 'Bruno Quigley'" = "0"
      otherwise Delete the row whose _id the listener was given. A position is not an id.
      expect count of #list = 15
      otherwise Refresh the list after the delete.
  - name: In a search, only the chosen namesake goes
    script: |
      type #search "hana"
      hold row 1
      tap "Delete"
      expect sql "SELECT phone FROM contacts WHERE name = 'Hana Iyer'" = "555-0134"
      otherwise Two contacts have this name, and only the second should go. Delete by _id.
      expect count of #list = 1
      otherwise The search field still says "hana", so the new query should use it too.
