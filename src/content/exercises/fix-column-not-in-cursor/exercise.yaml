title: Put prices on the cheeses
open: CheeseAdapter.java
xray: [database]
hints:
  - No column has the number −1. Which call on the crashing line could have returned it?
  - The table has four columns. Find the query, and count how many it asks for.
  - In `CheeseHelper.allCheeses`, add `"price"` to `columns`.
provoke: |
  expect crash has "Couldn't read row 0, col -1"
checks:
  - name: The cheeses are listed
    script: |
      expect crash = nothing
      otherwise The adapter still reads a column that the cursor lacks. Compare its names with those in the query.
      expect text of row 0 has "Comté" "Cow"
      otherwise Each row should show a cheese and its milk, in the order of their names.
  - name: Each has its own price
    script: |
      expect text of row 0 #price = "€3.60"
      otherwise Stepping around the missing column leaves nothing to show. The query has to fetch the price.
      expect text of row 6 = "Valençay" "Goat" "€4.10"
      otherwise Read each row's price from the cursor.
