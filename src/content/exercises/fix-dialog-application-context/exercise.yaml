title: Ask before deleting a memo
open: MemoAdapter.java
hints:
  - A dialog needs an activity to appear over. Which context does the builder get?
  - '`getContext()` returns whatever the adapter was made with. Find the line that makes it.'
  - In `MainActivity`, pass `this` to the adapter in place of `getApplicationContext()`.
unrecordable: The window manager, which refuses the token, is a system process.
provoke: |
  tap row 1 #delete
  expect crash has "BadTokenException" "token null"
checks:
  - name: The question appears, and both answers work
    script: |
      tap row 1 #delete
      expect crash = nothing
      otherwise The dialog still has no activity behind it. Neither the application's context nor a wrapper around it will do.
      expect text has "Delete this memo?" "Blackbird at dawn"
      otherwise The crash has gone, but there is no dialog. Catching the exception only hides it. The builder needs the activity.
      tap "Keep"
      expect count = 6
      otherwise Keep should leave the memo alone.
      tap row 1 #delete
      tap "Delete"
      expect text of row 1 has "Gran's soup recipe"
      otherwise Delete should remove the memo that was asked about.
  - name: The memos are still listed
    script: |
      expect text of #list has "Idea for the chorus" "Where I parked"
      otherwise The list should start with all six memos.
