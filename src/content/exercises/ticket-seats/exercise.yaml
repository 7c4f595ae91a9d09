title: Keep the question through a rotation
hints:
  - Move the builder into `onCreateDialog` of `SeatDialog`, and end it with `create()`. Show the fragment with `getSupportFragmentManager()`.
  - After a rotation Android makes a new `SeatDialog` with its empty constructor. Which film is it about, and which activity does it tell?
  - Put the film in a `Bundle` for `setArguments`, and read it back in `onCreateDialog`. Reach the activity there with `requireActivity()`, and cast it so that you can call `book`.
checks:
  - name: A seat can still be booked
    script: |
      tap row 2
      expect dialogs = 1
      otherwise A tap on a film should show one dialog.
      expect text has "Night Ferry" "Stalls"
      otherwise Keep the film as the title, and the seats as the items.
      tap "Stalls"
      expect text of #booking = "Night Ferry, Stalls"
      otherwise Pass the film and the chosen seat to the activity's book method.
      rotate
      expect dialogs = 0
      otherwise A question that has been answered should stay closed.
  - name: The dialog returns, about the same film
    script: |
      tap row 1
      mark
      rotate
      expect log has "A new MainActivity"
      otherwise Let Android recreate the activity, and keep the log line that shows it. Rotation is only one of the reasons why it does.
      expect dialogs = 1
      otherwise Nothing brings back a plain dialog. Build it in a DialogFragment, and show that.
      expect text has "Paper Moons"
      otherwise The new fragment does not know its film. Fields are lost in a rotation, and arguments are kept.
      expect leaks = 0
      otherwise The old dialog was left open. In onCreateDialog, call create() and let the fragment show it.
  - name: An answer after two rotations is booked
    script: |
      tap row 0
      rotate
      rotate
      tap "Balcony"
      otherwise The dialog should come back after every rotation.
      expect text of #booking = "The Salt Road, Balcony"
      otherwise The answer did not reach the activity that is on screen. Ask for it with requireActivity(), and keep no reference to the old one.
