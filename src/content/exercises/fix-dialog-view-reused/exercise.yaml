title: Play a second turn
hints:
  - Count the dialogs that two taps build, and the forms. Where is the form when the second dialog wants it?
  - Closing a dialog does not give its view back. Each new dialog needs a form of its own.
  - Move the `inflate` line from `onCreate` to the start of `askForPoints`.
provoke: |
  tap #turn
  type #points "60"
  tap "Score"
  tap #turn
  expect crash has "already has a parent"
checks:
  - name: Two turns can be scored
    script: |
      tap #turn
      type #points "60"
      tap "Score"
      tap #turn
      expect crash = nothing
      otherwise The second dialog is given a view that is still inside the first.
      expect text of #points lacks "60"
      otherwise This is last turn's field, with last turn's points in it. Inflate a new form, or clear the old one.
      type #points "45"
      tap "Score"
      expect text of #remaining = "396"
      otherwise Read the points from the form that is in the open dialog.
  - name: It opens again after Cancel and after Back
    script: |
      tap #turn
      tap "Cancel"
      tap #turn
      expect crash = nothing
      otherwise Score is not the only way out of the dialog. A new form for each dialog works however the last one closed.
      type #points "26"
      back
      tap #turn
      expect crash = nothing
      otherwise Back closes the dialog without running either button's listener, so the form was never freed.
      expect text of #points lacks "26"
      otherwise The field should be empty each time that the dialog opens.
