alternative:
  - file: MainActivity.java
    replace: adapter.changeCursor(null);
    with: adapter.getCursor().close();
nearMiss:
  fails: The last day can be reached later on
  edits:
    - file: MainActivity.java
      replace: list.setAdapter(adapter);
      with: |-
        list.setAdapter(adapter);
        list.postDelayed(() -> cursor.close(), 2000);
