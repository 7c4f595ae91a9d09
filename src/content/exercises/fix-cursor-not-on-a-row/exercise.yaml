title: Look up a price
xray: [database]
hints:
  - The message gives an index and a size. How many rows did the query find, and which one was being read?
  - A cursor has to be moved onto a row before you read. And `rawQuery` never gives `null`, even when it finds nothing.
  - Replace the test for `null` with `!cursor.moveToFirst()`.
provoke: |
  type #code "4120"
  tap #look_up
  expect crash has "Index -1 requested, with a size of 1"
checks:
  - name: A known code gives its price
    script: |
      type #code "4120"
      tap #look_up
      expect crash = nothing
      otherwise The cursor is not on its one row when you read. Move it there, once.
      expect text of #answer = "Porridge oats, £1.35"
      otherwise The query finds this product. Move to its row before you read it.
      erase #code 4
      type #code "5016"
      tap #look_up
      expect text of #answer = "Olive oil, £6.25"
      otherwise Each lookup should read the row for the code that was typed.
  - name: An unknown code is turned down
    script: |
      type #code "9999"
      tap #look_up
      expect crash = nothing
      otherwise This cursor is empty, so there is no first row. Use the answer that `moveToFirst()` returns.
      expect text of #answer = "No such product"
      otherwise When the query finds no row, say "No such product".
