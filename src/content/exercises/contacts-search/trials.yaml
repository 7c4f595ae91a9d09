alternative:
  - file: MainActivity.java
    replace: adapter.changeCursor(database.matching(text));
    with: |
      adapter.setFilterQueryProvider(wanted -> database.matching(wanted.toString()));
      adapter.getFilter().filter(text);
  - file: ContactDatabase.java
    replace: name LIKE ?
    with: instr(lower(name), ?) > 0
  - file: ContactDatabase.java
    replace: '"%" + text + "%"'
    with: text.toLowerCase()
nearMiss:
  fails: An apostrophe is just another letter
  edits:
    - file: ContactDatabase.java
      replace: LIKE ?"
      with: LIKE '%" + text + "%'"
    - file: ContactDatabase.java
      replace: new String[] {"%" + text + "%"}
      with: 'null'
