title: Keep each snow depth with its resort
open: ResortAdapter.java
xray: [recycler]
hints:
  - Low Meadow first shows 5 cm, which is right. Whose number replaces it, and which view did that resort have?
  - The callback holds on to a view. By the time it runs, that view may belong to another resort, so it has to check.
  - Call `depth.setTag(resort)` on every bind. In the callback, set the text only if `depth.getTag() == resort`.
provoke: |
  scroll 400
  expect text of row 11 = "Low Meadow" "5 cm"
  wait 2000
  expect text of row 11 = "Low Meadow" "240 cm"
checks:
  - name: A slow answer reaches a row that waits for it
    script: |
      expect text of row 1 = "Bear Hollow" "Loading"
      otherwise Bear Hollow takes three seconds to answer, and should say "Loading" until then. Leave the delays as they are.
      wait 3000
      expect text of row 1 = "Bear Hollow" "240 cm"
      otherwise The row has not moved, so it should show the answer when it comes.
  - name: A slow answer stays out of a recycled row
    script: |
      scroll 400
      wait 3000
      expect text of row 11 = "Low Meadow" "5 cm"
      otherwise This view first asked about Bear Hollow. Note on every bind which resort it now shows, and check that when an answer comes.
      expect text of row 13 = "Mill Hill" "10 cm"
      otherwise Each recycled row should end up with its own resort's depth.
  - name: Rows are still recycled
    script: |
      scroll 200
      mark
      scroll 500
      expect inflate <= 2
      otherwise A new view for every row avoids the mix-up at a high price. Reuse `convertView`, and check whose it is.
