title: Deliver the choice after a turn
open: WashDialog.java
hints:
  - How many `WashDialog` objects have been made by the time of the crash? On which of them was `setListener` called?
  - The activity already implements `Listener`, and a fragment can always find its activity.
  - Override `onAttach(Context context)`, call `super`, and set `listener = (Listener) context`. Then `setListener` can go.
provoke: |
  tap #choose
  rotate
  tap "Wool 30°"
  expect crash has "NullPointerException"
checks:
  - name: A choice reaches the screen
    script: |
      tap #choose
      tap "Cottons 60°"
      expect text of #programme = "Cottons 60°"
      otherwise With no turn, the choice should arrive as it did before.
  - name: So does a choice made after a turn
    script: |
      tap #choose
      rotate
      tap "Wool 30°"
      otherwise The dialog should still be open after the turn.
      expect crash = nothing
      otherwise The new fragment has no listener. Let it take one from its activity.
      expect text of #programme = "Wool 30°"
      otherwise The choice went nowhere, or to the activity that was destroyed. Take the listener from the current one, in `onAttach`.
