title: Scroll down the league table
open: TeamAdapter.java
xray: [recycler]
hints:
  - The first screen works, and all its rows took the `if` branch. What is different about the row that crashes?
  - '`getTag` gives back whatever was stored on that view. What was stored?'
  - At the end of the `if` branch, call `convertView.setTag(holder)`.
provoke: |
  scroll 200
  expect crash has "NullPointerException"
checks:
  - name: The table scrolls to the bottom
    script: |
      scroll 740
      expect crash = nothing
      otherwise The first recycled row has no holder to give back. Store it on the row when you build it.
      expect text of row 19 = "Real Sociable" "8 pts"
      otherwise A recycled row should show its own team. Each row needs a holder of its own.
  - name: Recycled rows need no lookups
    script: |
      scroll 200
      mark
      scroll 500
      expect findViewById <= 4
      otherwise Recycled rows are being searched again, which is the work that a holder is there to save. Keep each holder with its row.
