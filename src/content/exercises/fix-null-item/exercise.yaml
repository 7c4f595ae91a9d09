title: Reach the last finisher
xray: [data]
hints:
  - The crash comes just after the last finisher. Why does the list think that there is another row?
  - Twenty runners started and sixteen finished. What is in the last four places of `lines`?
  - Make `lines` exactly as long as `Results.FINISHERS`, or use an `ArrayList` and `add` to it.
provoke: |
  scroll 300
  expect crash has "NullPointerException"
checks:
  - name: The list scrolls to the last finisher
    script: |
      expect text of row 0 = "1. Imani Okafor, 34:12"
      otherwise The winner should still come first, with her place and her time.
      scroll 300
      expect crash = nothing
      otherwise The list reached an item that is null. Give the adapter only places that have been filled.
      expect text of row 15 = "16. Greta Holm, 52:11"
      otherwise All sixteen finishers should be listed, in order.
  - name: There is a row for each finisher, and no more
    script: |
      expect count = 16
      otherwise Sixteen runners finished. Blank items would stop the crash, but they would still be rows.
