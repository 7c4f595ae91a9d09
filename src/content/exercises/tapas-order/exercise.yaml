title: Keep each quantity with its dish
open: DishAdapter.java
hints:
  - Where is the number 2 stored, after two taps? If the answer is a `TextView`, it will leave with that view.
  - Give `Dish` an `int quantity`. The button should change that, and `getView` should show it on every call.
  - 'The label needs both cases: `View.VISIBLE` when the quantity is above 0, and `View.GONE` when it is not.'
checks:
  - name: Two taps order two
    script: |
      tap row 1 #more
      tap row 1 #more
      expect text of row 1 #quantity = "2"
      otherwise After changing the quantity, show it: notify the adapter, or bind the row again.
      expect text of row 1 has "In your order"
      otherwise A dish with a quantity above 0 should show its label.
  - name: Other dishes are not ordered with it
    script: |
      tap row 1 #more
      scroll 400
      expect text of row 11 #quantity = "0"
      otherwise This view showed the tortilla before. Set the quantity from the dish on every call.
      expect text of row 11 lacks "In your order"
      otherwise The label is left over from the tortilla. Hide it when the quantity is 0.
      tap row 11 #more
      expect text of row 11 #quantity = "1"
      otherwise The button must count for the dish that its row shows now.
  - name: The order survives a scroll there and back
    script: |
      tap row 1 #more
      tap row 1 #more
      scroll 700 by 50
      scroll -700 by 50
      expect text of row 1 has "Tortilla" "2" "In your order"
      otherwise Store the quantity outside the row, and read it back in `getView`.
  - name: Rows are still recycled
    script: |
      scroll 200
      mark
      scroll 400
      expect rows-built = 0
      otherwise Keep using `convertView`. A new view for every row hides the bug, at the price of an inflation each time.
