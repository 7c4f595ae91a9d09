title: Bring the exhibit back
open: ExhibitDialog.java
hints:
  - After the turn, Android has to make an `ExhibitDialog` by itself. What could it pass to this constructor?
  - It needs a constructor with no parameters, and another way to get the two strings. A fragment's arguments survive a turn.
  - Replace the constructor with a static `newInstance` that puts both strings in a `Bundle` and calls `setArguments`. Read them from `requireArguments()` in `onCreateDialog`.
provoke: |
  tap row 1
  rotate
  expect crash has "could not find Fragment constructor"
checks:
  - name: Each exhibit tells its own story
    script: |
      tap row 0
      tap "Close"
      tap row 2
      expect text has "Diving helmet" "harbour wall"
      otherwise The dialog should show the name and the story of the exhibit that was tapped.
  - name: The story survives two turns
    script: |
      tap row 1
      rotate
      expect crash = nothing
      otherwise Android needs a public constructor with no parameters.
      expect dialogs = 1
      otherwise The dialog should still be open.
      expect text has "Ship's biscuit" "Baked in 1871"
      otherwise This is a new fragment, and its fields are empty. Pass the strings with `setArguments`, and read them in `onCreateDialog`.
      rotate
      expect text has "Ship's biscuit" "Baked in 1871"
      otherwise The strings have to reach every later copy of the fragment, as arguments do.
