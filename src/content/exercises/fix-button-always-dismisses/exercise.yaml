title: Stay open until the code is good
hints:
  - Nothing in this code calls `dismiss()`. Who does, and could the listener stop them?
  - A dialog's button is an ordinary `Button`. Once the dialog is showing, `getButton` gives it to you, and you can replace its listener.
  - Pass `null` to `setPositiveButton`. After `show()`, set a click listener on `dialog.getButton(AlertDialog.BUTTON_POSITIVE)`, and end it with `dialog.dismiss()`.
provoke: |
  tap #choose
  type #code "27"
  tap "Lock"
  expect dialogs = 0
  expect text of #status = "Open"
checks:
  - name: A short code keeps the dialog open
    script: |
      tap #choose
      expect crash = nothing
      otherwise `getButton` gives null until the dialog has been shown.
      type #code "27"
      tap "Lock"
      expect dialogs = 1
      otherwise The builder's listener is always followed by a dismissal. Replace the button's own, after `show()`.
      expect text of #code = "27"
      otherwise The typed digits have gone. Keep the same dialog open, and do not make another.
      expect error of #code = "Use four digits"
      otherwise The field should say what is wrong.
  - name: Putting it right locks the locker
    script: |
      tap #choose
      type #code "27"
      tap "Lock"
      type #code "05"
      otherwise The dialog has to stay open for the code to be put right.
      tap "Lock"
      expect dialogs = 0
      otherwise With your own listener on the button, nothing closes the dialog unless you call `dismiss()`.
      expect text of #status = "Locked with 2705"
      otherwise A good code should lock the locker.
  - name: Cancel still closes it
    script: |
      tap #choose
      type #code "27"
      tap "Cancel"
      expect dialogs = 0
      otherwise Only Lock should check the code. Cancel must always be a way out.
      expect text of #status = "Open"
      otherwise Cancel should leave the locker open.
