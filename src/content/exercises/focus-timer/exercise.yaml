title: Ask before giving up
hints:
  - Count the ways out of the dialog. There are two buttons, and two more that are not buttons.
  - Back and a tap outside run neither button's listener. `onDismiss` hears them, but it also runs after End.
  - Call `session.pause()` and build the dialog. End the session in the positive button's listener, and resume it in both the negative button's and `setOnCancelListener`.
checks:
  - name: Give up pauses the session and asks
    script: |
      mark
      tap #give_up
      expect dialogs = 1
      otherwise No dialog appeared. Finish the builder's chain with show().
      expect text has "End this session?" "Keep going"
      otherwise Use the title and the labels that the task gives.
      expect log has "Paused"
      otherwise Call session.pause() before you ask.
      expect log lacks "Ended" "Focusing"
      otherwise The session changed before anybody answered. show() does not wait, so move that call into a listener.
  - name: End ends it
    script: |
      tap #give_up
      tap "End"
      otherwise The dialog needs a button labelled End.
      expect text of #status = "Ended"
      otherwise End the session in the button's listener. If you do, remember that onDismiss runs after every button, this one too.
  - name: Keep going resumes it
    script: |
      tap #give_up
      tap "Keep going"
      otherwise The dialog needs a button labelled Keep going.
      expect text of #status = "Focusing"
      otherwise The negative button does not cancel the dialog, so onCancel is not called. Resume in its own listener.
  - name: Back and a tap outside resume it too
    script: |
      tap #give_up
      expect dialogs = 1
      otherwise Show the dialog first.
      back
      expect dialogs = 0
      otherwise Leave the dialog cancelable.
      expect text of #status = "Focusing"
      otherwise Back runs no button's listener. It cancels the dialog, so listen for that.
      tap #give_up
      outside
      expect dialogs = 0
      otherwise Let a tap outside close the dialog.
      expect text of #status = "Focusing"
      otherwise A tap outside cancels the dialog, as Back does.
