title: Get past neon
open: ElementAdapter.java
xray: [recycler]
hints:
  - Watch one view in the X-ray as it leaves the top and returns at the bottom. What happens to its text?
  - Follow `getView` with a `convertView` that is not null. Which lines run?
  - Leave only the inflating inside the `if`. Move the lookups and both `setText` calls below it.
provoke: |
  scroll 400
  expect text of row 10 = "H" "Hydrogen"
checks:
  - name: Every row shows its own element
    script: |
      scroll 400
      expect text of row 10 = "Na" "Sodium"
      otherwise This view was built for another element, and still shows some of it. Set both texts on every call.
      scroll -400
      expect text of row 0 = "H" "Hydrogen"
      otherwise Rows are recycled on the way back up as well.
  - name: Rows are still recycled
    script: |
      scroll 200
      mark
      scroll 500
      expect inflate <= 2
      otherwise Inflating every time hides the bug by giving up recycling. Inflate only when `convertView` is null.
