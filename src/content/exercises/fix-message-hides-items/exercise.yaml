title: Offer the four times
hints:
  - The items are fine. Try leaving out the builder's other calls, one at a time.
  - A dialog shows either a message or a list. Where else in it could the words go?
  - Delete the `setMessage` line, and pass "Stop reading after" to `setTitle`.
provoke: |
  tap #sleep
  expect text has "Stop reading after"
  expect text lacks "30 minutes"
checks:
  - name: The dialog shows the question and the choices
    script: |
      tap #sleep
      expect text has "15 minutes" "30 minutes" "An hour" "This chapter"
      otherwise Any message pushes the list out, even an empty one, and wherever the call stands.
      expect text has "Stop reading after"
      otherwise The choices are there, but the question has gone. The title can carry it.
  - name: A choice sets the timer
    script: |
      tap #sleep
      tap "An hour"
      otherwise There is nothing to choose yet.
      expect dialogs = 0
      otherwise Choosing a time should close the dialog.
      expect text of #timer = "Timer: An hour"
      otherwise The list's listener should still set the timer.
