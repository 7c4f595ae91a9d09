title: Return the library books
hints:
  - Inflate the header with the list as its parent, and add it. Then tap each book, and the header, and see what the listener does.
  - With a header, `position` is one more than the adapter expects. Ask the list for the item. The empty view needs a single call.
  - Use `list.addHeaderView(header, null, false)`, `list.setEmptyView(findViewById(R.id.empty))` and `(String) parent.getItemAtPosition(position)`.
checks:
  - name: The header is the list's first row
    script: |
      expect text of row 0 has "Due on Friday"
      otherwise Inflate R.layout.header_loans and pass it to addHeaderView.
      expect text lacks "Nothing on loan"
      otherwise The empty view should be hidden while there are books. Let setEmptyView decide.
  - name: A tap returns the book that was tapped
    script: |
      tap "Winter Bees"
      expect toast = "Returned Winter Bees"
      otherwise The list's positions count the header, and the adapter's do not. Get the book with getItemAtPosition.
      expect text of #list lacks "Winter Bees"
      otherwise The returned book should leave the list.
  - name: A tap on the header does nothing
    script: |
      tap "Due on Friday"
      otherwise Add the header as not selectable, with addHeaderView(header, null, false).
      expect toasts = 0
      otherwise The header is not a book. Add it as not selectable, with addHeaderView(header, null, false).
      expect text of #list has "The Glass Ferry" "Winter Bees" "A Field of Clocks"
      otherwise A tap on the header should leave all three books in the list.
  - name: The last return shows the empty view
    script: |
      tap "A Field of Clocks"
      tap "Winter Bees"
      tap "The Glass Ferry"
      expect visible of #empty = true
      otherwise Hand the view called empty to the list's setEmptyView.
