alternative:
  - file: MainActivity.java
    replace: .setView(form)
    with: .setView(form).setCancelable(false)
  - file: MainActivity.java
    replace: database.add(name, phoneField.getText().toString().trim());
    with: |
      database.getWritableDatabase().execSQL("INSERT INTO contacts (name, phone) VALUES (?, ?)",
              new Object[] {name, phoneField.getText().toString()});
      search.setText("");
  - file: MainActivity.java
    replace: dialog.dismiss();
    with: dialog.cancel();
nearMiss:
  fails: A blank name keeps the dialog open
  edits:
    - file: MainActivity.java
      replace: nameField.getText().toString().trim()
      with: nameField.getText().toString()
