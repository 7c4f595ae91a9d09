title: Answer the four questions
open: RoomAdapter.java
hints:
  - Three of the methods are one line each, and use `rooms`. As soon as `getCount` is right the list calls `getView`, and crashes until that returns a view.
  - In `getView`, inflate `R.layout.row_room` if `convertView` is `null`. Then find `name` and `price` in the row, and set both.
  - Inflate with `inflater.inflate(R.layout.row_room, parent, false)`. The price is `"$" + room.price()`, and the id is `getItem(position).number()`.
checks:
  - name: Every room has a row, with its name and price
    script: |
      expect count = 12
      otherwise getCount should return the number of rooms.
      expect text of row 1 has "Garden double" "$92"
      otherwise In getView, set the name, and the price with a $ before it.
  - name: The rows are as tall as their layout asks
    script: |
      expect height of row 0 = 72
      otherwise The row's layout_height was lost. Inflate it with parent and false, not with null.
  - name: Rows are recycled, and stay right
    script: |
      mark
      scroll 400
      expect text of row 11 has "The tower" "$260"
      otherwise This view showed another room before. Set both texts on every call.
      expect rows-built <= 2
      otherwise Inflate a row only when convertView is null.
  - name: A tap books the room by its number
    script: |
      tap row 3
      otherwise The listener gets its room from getItem, which must not return null.
      expect toast = "Booked 202, Courtyard twin"
      otherwise The listener's id comes from getItemId. Return the room's number there.
