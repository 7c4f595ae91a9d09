title: Keep the question through a turn
hints:
  - After the turn there is a new activity. Something has to remember that the dialog was open, and build it again.
  - That is a `DialogFragment`'s job. You can write one inside `MainActivity`, as a `public static class`, and import `androidx.fragment.app.DialogFragment` and `android.app.Dialog`.
  - Move the builder into its `onCreateDialog`, ending in `create()`. Pay calls `((MainActivity) requireActivity()).addHour()`. Open it with `show(getSupportFragmentManager(), "hour")`.
provoke: |
  tap #longer
  rotate
  expect dialogs = 0
  expect leaks = 1
checks:
  - name: The question is still there after a turn
    script: |
      tap #longer
      rotate
      expect dialogs = 1
      otherwise Nothing shows the dialog again in the new activity, and neither `dismiss()` nor `configChanges` does that. A `DialogFragment` would.
      expect text has "Add an hour?"
      otherwise It should be the same question.
      expect leaks = 0
      otherwise The question is back, but the old activity's dialog was never dismissed.
  - name: Pay works after a turn, and only once
    script: |
      tap #longer
      rotate
      tap "Pay"
      otherwise The dialog has to survive the turn first.
      expect text of #time = "15:30"
      otherwise The hour must be added by the activity that is on screen now.
      rotate
      expect dialogs = 0
      otherwise A question that has been answered should not come back.
