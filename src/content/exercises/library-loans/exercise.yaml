title: Make three changes reach the screen
open: MainActivity.java
hints:
  - Ask two questions of each method. Does it change the very list that the adapter holds? Does it tell the adapter afterwards?
  - '`giveBack` changes the right list and tells nobody. `sort` and `sync` both notify, but each has changed some other list.'
  - Sort `loans` itself. In `sync`, keep the list and replace its contents with `clear` and `addAll`.
checks:
  - name: A tapped book leaves, and the list keeps its place
    script: |
      scroll 300
      tap row 7
      expect count = 19
      otherwise The book has left the data, but the list has not been told.
      expect first = 5
      otherwise `setAdapter` sends the list back to the top. Notify the adapter that it already has.
      expect text of row 7 = "Under the Viaduct"
      otherwise Remove the book at the position that was tapped.
  - name: Sort puts the titles in order
    script: |
      tap #sort
      expect text of row 0 = "A Year of Bees"
      otherwise The adapter still holds the unsorted list. Sort that one, and not a copy.
      tap row 0
      expect text of row 0 = "Bread for Beginners"
      otherwise After sorting, `giveBack` and the adapter must still share one list.
  - name: Sync brings back all twenty, once each
    script: |
      tap row 0
      tap #sync
      expect count = 20
      otherwise The list that the adapter holds must end up with the library's twenty books and no others. Empty it, then refill it.
      expect text of row 0 = "The Salt Orchard"
      otherwise Show the books in the order that `Library.loans()` gives them.
      tap row 1
      expect text of row 1 = "Winter at Skerry"
      otherwise After a sync, `loans` and the adapter must still be one list. Do not assign a new list to `loans`.
