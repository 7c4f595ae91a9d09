alternative:
  - file: MainActivity.java
    replace: list, false));
    with: list, false), null, false);
  - file: MainActivity.java
    replace: '(String) parent.getItemAtPosition(position)'
    with: DRINKS[position - list.getHeaderViewsCount()]
nearMiss:
  fails: Tapping the heading orders nothing
  edits:
    - file: MainActivity.java
      replace: '(String) parent.getItemAtPosition(position)'
      with: DRINKS[position - 1]
