alternative:
  - file: MainActivity.java
    replace: .setView(form)
    with: .setView(R.layout.dialog_rename)
  - file: MainActivity.java
    replace: form.findViewById
    with: ((AlertDialog) dialog).findViewById
nearMiss:
  fails: Save uses the typed name
  edits:
    - file: MainActivity.java
      replace: .setView(form)
      with: .setView(R.layout.dialog_rename)
