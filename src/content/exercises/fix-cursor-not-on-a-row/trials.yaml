alternative:
  - file: MainActivity.java
    replace: '!cursor.moveToFirst()'
    with: cursor.getCount() == 0
  - file: MainActivity.java
    replace: return cursor.getString(0)
    with: |-
      cursor.moveToNext();
      return cursor.getString(0)
nearMiss:
  fails: An unknown code is turned down
  edits:
    - file: MainActivity.java
      replace: if (!cursor.moveToFirst()) {
      with: |-
        cursor.moveToFirst();
        if (cursor == null) {
