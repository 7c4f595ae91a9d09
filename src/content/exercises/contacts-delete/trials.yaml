alternative:
  - file: MainActivity.java
    replace: confirmDelete(id, cursor.getString(nameColumn));
    with: confirmDelete(cursor.getLong(0), ((android.widget.TextView) row.findViewById(R.id.name)).getText().toString());
  - file: MainActivity.java
    replace: .setMessage("Delete " + name + "?")
    with: .setTitle(name).setMessage("This cannot be undone.")
  - file: MainActivity.java
    replace: database.delete(id);
    with: database.getWritableDatabase().execSQL("DELETE FROM contacts WHERE _id = " + id);
nearMiss:
  fails: In a search, only the chosen namesake goes
  edits:
    - file: MainActivity.java
      replace: database.delete(id);
      with: database.getWritableDatabase().delete("contacts", "name = ?", new String[] {name});
