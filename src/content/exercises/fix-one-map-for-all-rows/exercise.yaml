title: Open the pool on weekdays
xray: [data]
hints:
  - There are seven rows, so the loop runs seven times. How many maps does it make?
  - '`rows.add(row)` does not copy the map, and `put` replaces what a key held before.'
  - Move the line with `new HashMap<>()` inside the loop.
provoke: |
  expect text of row 0 = "Sunday" "Closed"
  expect text of row 5 = "Sunday" "Closed"
checks:
  - name: The week starts on Monday
    script: |
      expect text of row 0 = "Monday" "06:30 to 21:00"
      otherwise The first row shows what was put in last, so the rows still share a map. Clearing it does not help: each needs a new one.
  - name: Every day has its own hours
    script: |
      expect count = 7
      otherwise There should be one row for each day.
      expect text of row 2 = "Wednesday" "09:00 to 21:00"
      otherwise Each row needs its own map, with both the day and the hours.
      expect text of row 6 = "Sunday" "Closed"
      otherwise Sunday should still come last.
