title: Put the numbers on the scoreboard
open: ScoreAdapter.java
hints:
  - The message mentions the resource `0x1`. Where does the crashing line get a 1 from?
  - '`setText` has one version for text and another for an `int`, and the second does not show the number.'
  - Wrap both numbers in `String.valueOf(...)`.
provoke: |
  expect crash has "String resource ID #0x1"
checks:
  - name: Each player has a score
    script: |
      expect crash = nothing
      otherwise A number is still being taken for a resource id. Two lines pass an `int` to `setText`.
      expect text of row 0 has "PixelPia" "980"
      otherwise The first row should show the best player and her points.
      expect text of row 7 has "Player Two" "410"
      otherwise Each row should show its own player's points.
  - name: The ranks run from 1 to 8
    script: |
      expect text of row 0 #rank = "1"
      otherwise The first rank should be 1. In `"" + position + 1` the 1 is joined on as text, so add it in brackets first.
      expect text of row 7 #rank = "8"
      otherwise Each rank is the row's position plus one.
