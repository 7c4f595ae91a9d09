alternative:
  - file: MainActivity.java
    replace: adapter.changeCursor(office.newestFirst());
    with: adapter.swapCursor(office.newestFirst()).close();
  - file: MainActivity.java
    replace: office.delete(id);
    with: |
      android.database.Cursor cursor = (android.database.Cursor) parent.getItemAtPosition(position);
      office.getWritableDatabase().execSQL("DELETE FROM things WHERE _id = " + cursor.getLong(0));
nearMiss:
  fails: Holding a row deletes that one, and no other
  edits:
    - file: MainActivity.java
      replace: office.delete(id);
      with: office.delete(position);
