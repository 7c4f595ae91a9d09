title: Dial the country that was tapped
xray: [data]
hints:
  - Search for "po". At which position is Portugal now, and who has that position in `countries`?
  - The filter changes what the adapter shows. It does not change your list.
  - In the listener, get the country with `adapter.getItem(position)`.
provoke: |
  type #search "po"
  tap "Portugal"
  expect toast = "Brazil: dial +55"
checks:
  - name: A search result gives its own code
    script: |
      type #search "po"
      expect count = 2
      otherwise Searching for "po" should still leave Poland and Portugal.
      tap "Portugal"
      expect toast = "Portugal: dial +351"
      otherwise The position counts the rows that are showing, and so does an ArrayAdapter's `id`. Ask the adapter for the item.
  - name: Taps are right once the search is cleared
    script: |
      type #search "k"
      erase #search 1
      tap "France"
      otherwise With the search box empty, every country should be back.
      expect toast = "France: dial +33"
      otherwise The same code should work with and without a search.
