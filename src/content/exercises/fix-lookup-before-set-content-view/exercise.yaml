title: Open the phrasebook
hints:
  - The message says that `setAdapter` was called on null. Which variable is null, and where did its value come from?
  - '`findViewById` searches the views that the activity has at that moment. How many does it have when `setUpList` runs?'
  - In `onCreate`, call `setContentView` before `setUpList`.
provoke: |
  expect crash has "NullPointerException"
checks:
  - name: The phrases are listed
    script: |
      expect crash = nothing
      otherwise `findViewById` still gives null. The layout has to exist before you search it.
      expect text has "Good morning" "See you tomorrow"
      otherwise The crash has gone, but the list on screen has no adapter. Call `setContentView` once, and set up the list after it.
  - name: A tap translates a phrase
    script: |
      tap row 3
      otherwise There is no row to tap yet.
      expect text of #translation = "Quanto costa?"
      otherwise The listener must be set on the list that is on screen.
