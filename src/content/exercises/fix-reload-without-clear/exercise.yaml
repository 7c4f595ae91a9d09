title: Show each bus once
xray: [data]
hints:
  - Count the rows after each refresh. The timetable gives four buses every time.
  - '`departures` is a field, so it outlives each call of `load`. What is in it when the loop starts for the second time?'
  - Begin `load` with `departures.clear()`.
provoke: |
  tap #refresh
  tap #refresh
  expect count = 12
checks:
  - name: The board starts with four buses
    script: |
      expect text of #list = "08:05 to Harbour" "08:12 to University" "08:20 to Airport" "08:26 to Old Town"
      otherwise The first four buses should show at the start. If you empty the list, do it before you fill it.
  - name: Refreshing leaves only the next four
    script: |
      tap #refresh
      tap #refresh
      expect text of #list has "08:41 to Stadium"
      otherwise Refresh must still ask the timetable, once, and show its answer.
      expect text of #list lacks "08:05"
      otherwise The 08:05 has left, but it is still in your list from the first load.
      expect count = 4
      otherwise Each answer should replace the one before it.
