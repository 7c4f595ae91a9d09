title: Tile the elements
open: activity_main.xml
hints:
  - 'The adapter needs no change. The view has to become a `GridView` in two places: the layout and `MainActivity`.'
  - A fixed number of columns cannot suit both ways of holding the phone. Let the grid work it out from the width of one column.
  - Set `numColumns` to `auto_fit`, `columnWidth` to `80dp`, and `horizontalSpacing` and `verticalSpacing` to `8dp`.
checks:
  - name: Four tiles stand side by side, with gaps
    script: |
      expect columns = 4
      otherwise Use a GridView with numColumns="auto_fit" and a columnWidth of 80dp. Without a width, auto_fit gives two columns.
      expect width of row 0 <= 82
      otherwise The tiles touch each other. Give the grid a horizontalSpacing of 8dp.
  - name: Seven fit when the phone is on its side
    script: |
      rotate
      expect columns = 7
      otherwise A number in numColumns holds at any width. Use auto_fit, with columns of 80dp and gaps of 8dp.
  - name: A tap still names the element
    script: |
      tap row 5
      expect toast = "Carbon is number 6"
      otherwise Keep the adapter and the item click listener. A GridView takes the same ones as a ListView.
