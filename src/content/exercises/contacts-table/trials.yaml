alternative:
  - file: ContactDatabase.java
    replace: insert(db, person[0], person[1]);
    with: db.execSQL("INSERT INTO contacts VALUES (NULL, ?, ?)", person);
  - file: ContactDatabase.java
    replace: rawQuery(
    with: query("contacts", null, null, null, null, null,
  - file: ContactDatabase.java
    replace: '"SELECT * FROM contacts ORDER BY name COLLATE NOCASE, _id"'
    with: '"lower(name)"'
nearMiss:
  fails: The list shows everybody, in order of name
  edits:
    - file: ContactDatabase.java
      replace: insert(db, person[0], person[1]);
      with: db.execSQL("INSERT INTO contacts VALUES (NULL, '" + person[0] + "', '" + person[1] + "')");
