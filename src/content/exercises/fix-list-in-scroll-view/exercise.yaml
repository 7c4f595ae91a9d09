title: Show the whole tour
open: activity_main.xml
hints:
  - 'All fourteen stops are in the list: you can scroll through them in that one slot. So who decides how tall it is?'
  - A ScrollView sets no limit on the height of what is inside it, and a ListView with no limit measures just one row.
  - Remove the ScrollView. Make the LinearLayout the root, `match_parent` tall, and give the list a height of `0dp` and a `layout_weight` of 1.
provoke: |
  expect count = 14
  expect height of #list = 48
checks:
  - name: The list fills the rest of the screen
    script: |
      expect height of #list > 400
      otherwise The list is still short. Inside a ScrollView, neither `wrap_content` nor `match_parent` gives it a height to fill.
      expect height of #list <= 584
      otherwise The list is now taller than the screen, so it builds rows that nobody can see. Let it take only the space that is left.
      expect text has "The Old Town" "1. North Gate" "8. Salt Cellars"
      otherwise The heading and the first stops should be on screen together.
  - name: The list scrolls to the last stop
    script: |
      scroll #list 400
      expect visible of "14. Castle Terrace" = true
      otherwise The end of the list is out of reach. The list should stop at the bottom of the screen and do its own scrolling.
