title: Recycle a year of steps
open: DayAdapter.java
xray: [counters]
hints:
  - Start from `convertView`, and inflate only when it is `null`. Then scroll, and compare the stars with the numbers.
  - A new row has its star hidden by the XML. A recycled row has whatever the last day left there.
  - Give `if (day.steps() >= GOAL)` an `else` that calls `star.setVisibility(View.INVISIBLE)`.
checks:
  - name: Scrolling builds hardly any new rows
    script: |
      mark
      scroll 1140
      expect rows-built <= 2
      otherwise A row is still inflated for every day. Use convertView when it is not null.
  - name: A recycled row shows its own day
    script: |
      scroll 1140
      expect text of row 22 = "Thu 23 Jan" "5,714"
      otherwise This view was built for another day. Set the date and the steps on every call, outside the if.
  - name: Only days of 10,000 steps have a star
    script: |
      expect visible of row 1 #star = true
      otherwise This day reached the goal, so it should have its star.
      scroll 1140
      expect visible of row 21 #star = true
      otherwise This day reached the goal. Decide about the star on every call.
      expect visible of row 22 #star = false
      otherwise This star was left by the last day that used the view. Hide it when the goal is missed.
      expect visible of row 23 #star = false
      otherwise This star was left by the last day that used the view. Hide it when the goal is missed.
      expect visible of row 25 #star = false
      otherwise This star was left by the last day that used the view. Hide it when the goal is missed.
