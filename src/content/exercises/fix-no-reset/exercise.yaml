title: Mark only the overdue books
open: LoanAdapter.java
xray: [recycler]
hints:
  - Find a book that is wrongly red, and look in the X-ray at which positions its view has shown.
  - For a book that is not overdue, what does `getView` do to the colour and the badge?
  - Add an `else` that sets the title to `0xFF212121` and the badge to `View.GONE`.
provoke: |
  scroll 400
  expect text of row 11 = "The Glass Orchard" "Overdue"
checks:
  - name: Overdue books are marked
    script: |
      expect text of row 1 = "Bees for Beginners" "Overdue"
      otherwise This book is overdue, so it should keep its badge.
      scroll 500
      expect text of row 15 = "The Borrowed Coat" "Overdue"
      otherwise An overdue book needs its badge in a recycled row too.
      expect text-color of row 15 #title = "#ffc62828"
      otherwise An overdue book's title should still be red.
  - name: Other books have no badge
    script: |
      scroll 400
      expect text of row 11 = "The Glass Orchard"
      otherwise This book has 12 days left. Its view last showed an overdue one, and nothing has hidden the badge.
  - name: Other books are not red
    script: |
      scroll 400
      expect text-color of row 13 #title = "#ff212121"
      otherwise Whatever the `if` changes must be changed back, the colour included. An ordinary title is `0xFF212121`.
  - name: Rows are still recycled
    script: |
      scroll 200
      mark
      scroll 500
      expect inflate <= 2
      otherwise A new view for every row hides the bug, and makes scrolling slow. Reuse `convertView`, and reset it.
