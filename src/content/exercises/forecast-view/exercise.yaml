title: One view for the card and the rows
open: DayView.java
xray: [counters]
hints:
  - Everything that `DayView` needs is in `DayAdapter.getView` already. Which lines should run once, and which for each day?
  - In the constructor, inflate `R.layout.row_day` with `this, true`, then keep its three `TextView`s in fields. `bind` only sets their texts.
  - In `getView`, cast `convertView` to `DayView`, make a new one if it is `null`, call `bind` and return it.
checks:
  - name: The card shows the first day
    script: |
      expect text of #card has "1 May" "Sunny" "14°"
      otherwise `DayView` must inflate `row_day` into itself, with `this, true`, and `bind` must set all three texts.
  - name: A tap rebinds the card without searching it
    script: |
      mark
      tap row 2
      expect text of #card = "3 May" "Showers" "22°"
      otherwise `bind` must show the day that it is given, in the views that the card already has.
      expect inflate = 0
      otherwise Inflate once, in the constructor, and not in `bind`.
      expect findViewById = 0
      otherwise `bind` runs for every day shown. Find the children once, in the constructor, and keep them in fields.
  - name: The list scrolls without building or searching
    script: |
      scroll 325
      mark
      scroll 650 by 50
      expect text of row 16 has "17 May" "Light cloud" "15°"
      otherwise Call `bind` for every row, new or recycled.
      expect rows-built = 0
      otherwise Make a new `DayView` only when `convertView` is `null`.
      expect findViewById = 0
      otherwise `DayAdapter` still looks up the children itself. Have it return a `DayView` and call `bind`.
