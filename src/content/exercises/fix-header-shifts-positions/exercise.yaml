title: Serve the drink that was ordered
hints:
  - Log `position` and tap Espresso. Which row is position 0?
  - The list counts its header as a row, and your array does not. The list has a method that gives the item at one of its own positions.
  - Use `parent.getItemAtPosition(position)`. It gives `null` for the header, so order only when it is not null.
provoke: |
  tap "Espresso"
  expect toast = "Ordered: Flat white"
  tap "Hot chocolate"
  expect crash has "ArrayIndexOutOfBoundsException"
checks:
  - name: The first and last drinks can be ordered
    script: |
      tap "Espresso"
      expect toast = "Ordered: Espresso"
      otherwise The position that the listener gets counts the header. Allow for that before you use it on the array.
      mark
      tap "Hot chocolate"
      expect toast = "Ordered: Hot chocolate"
      otherwise The last row should order the last drink.
  - name: Tapping the heading orders nothing
    script: |
      tap "Hot drinks"
      otherwise Keep the heading above the drinks.
      expect crash = nothing
      otherwise The header can be tapped too, and it has no place in the array. Ignore that tap, or add the header as not selectable.
      expect toasts = 0
      otherwise The header is not a drink. Ignore that tap, or add the header as not selectable.
