alternative:
  - file: MainActivity.java
    replace: Toast.makeText(this, seed + " removed", Toast.LENGTH_SHORT).show();
    with: |-
      Toast toast = Toast.makeText(getApplicationContext(), seed + " removed", Toast.LENGTH_LONG);
      toast.show();
nearMiss:
  fails: Taking it out says so too
  edits:
    - file: MainActivity.java
      replace: removed", Toast.LENGTH_SHORT).show();
      with: removed", Toast.LENGTH_SHORT);
