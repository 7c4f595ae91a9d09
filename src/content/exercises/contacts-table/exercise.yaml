title: Store the contacts
open: ContactDatabase.java
hints:
  - '`onCreate` needs one `db.execSQL("CREATE TABLE …")` and a loop. Make `_id` an `INTEGER PRIMARY KEY`, and SQLite will number the rows.'
  - Insert with `ContentValues` and `db.insert("contacts", null, values)`. Use the `db` that `onCreate` was given, because the helper is still busy opening it.
  - '`all` can return `getReadableDatabase().rawQuery("SELECT * FROM contacts ORDER BY name", null)`.'
checks:
  - name: The list shows everybody, in order of name
    script: |
      expect crash = nothing
      otherwise Read the crash in Logcat. A syntax error near "Neill" means that a name was pasted into the SQL; use ContentValues. Inside onCreate, use the db that you are given.
      expect count of #list = 16
      otherwise Insert all sixteen samples in onCreate, and return a cursor over them from all().
      expect text of row 0 has "Amara Okoro"
      otherwise Add an ORDER BY to the query.
  - name: The table holds names and phone numbers
    script: |
      expect sql "SELECT phone FROM contacts WHERE name LIKE 'Dilys O_Neill'" = "555-0129"
      otherwise The table must be called contacts, with the columns _id, name and phone.
  - name: Turning the phone adds nobody
    script: |
      rotate
      expect count of #list = 16
      otherwise The activity's onCreate runs again on each rotation. Insert the samples in the helper's onCreate, which runs once.
