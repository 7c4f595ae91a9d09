alternative:
  - file: MainActivity.java
    replace: 'addHeaderView(header, null, false)'
    with: 'addHeaderView(header)'
  - file: MainActivity.java
    replace: 'String book = (String) parent.getItemAtPosition(position);'
    with: |-
      int index = position - list.getHeaderViewsCount();
      if (index < 0) return;
      String book = adapter.getItem(index);
nearMiss:
  fails: A tap returns the book that was tapped
  edits:
    - file: MainActivity.java
      replace: '(String) parent.getItemAtPosition(position)'
      with: 'adapter.getItem(position)'
