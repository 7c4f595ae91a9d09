title: Say what happened
follows: contacts-delete
hints:
  - Both messages can go through one small method that takes the text.
  - Toasts wait in a queue. To replace one you need the `Toast` object, so keep the latest in a field.
  - Call `cancel()` on the old toast if there is one, then make the new one and `show()` it.
checks:
  - name: Saving is announced, but only when it happens
    script: |
      tap #add
      tap "Save"
      expect toasts = 0
      otherwise The name was blank, so nothing was saved. Show the toast after the insert.
      type #new_name "Bea Sol"
      tap "Save"
      expect toast = "Saved Bea Sol"
      otherwise Show "Saved " and the name after the insert, and remember show().
  - name: Deleting is announced, but only when it happens
    script: |
      hold row 0
      expect toasts = 0
      otherwise Nothing has been deleted yet. Show the toast from the Delete button's listener.
      tap "Delete"
      expect toast = "Deleted Amara Okoro"
      otherwise Show "Deleted " and the name after the delete.
  - name: A new message replaces the last
    script: |
      hold row 0
      tap "Delete"
      hold row 0
      tap "Delete"
      expect toasts-waiting = 0
      otherwise The second toast is waiting behind the first. Keep the first in a field, and cancel it.
      expect toast-showing = "Deleted Bruno Quigley"
