title: Get the spices back
open: SpiceAdapter.java
xray: [data]
hints:
  - The filter searches `allSpices`. Log its size at the start of `performFiltering`, and type a few letters.
  - '`clear()` empties the list that was passed to `super`. How many list objects does the constructor end up with?'
  - 'Make `allSpices` a copy: `new ArrayList<>(spices)`.'
provoke: |
  type #search "g"
  erase #search 1
  expect text of #list = "Ginger" "Nutmeg"
checks:
  - name: A search matches anywhere in a name
    script: |
      type #search "in"
      expect text of #list = "Cinnamon" "Cumin" "Ginger"
      otherwise The search should still find "in" wherever it comes in a name.
  - name: Deleting a letter widens the search
    script: |
      type #search "g"
      type #search "i"
      erase #search 1
      expect text of #list = "Ginger" "Nutmeg"
      otherwise Nutmeg was dropped by "gi" and has not come back. Every search must start from a full list that `clear()` cannot reach.
  - name: An empty box shows the whole rack
    script: |
      type #search "z"
      erase #search 1
      expect count = 10
      otherwise The full list has been lost. A second variable is not a second list: make a copy.
