alternative:
  - file: CheeseHelper.java
    replace: String[] columns = {"_id", "name", "milk", "price"};
    with: String[] columns = null;
nearMiss:
  fails: Each has its own price
  edits:
    - file: CheeseHelper.java
      replace: '"milk", "price"}'
      with: '"milk"}'
    - file: CheeseAdapter.java
      replace: price.setText(cursor.getString(cursor.getColumnIndex("price")));
      with: |-
        int column = cursor.getColumnIndex("price");
        price.setText(column == -1 ? "" : cursor.getString(column));
