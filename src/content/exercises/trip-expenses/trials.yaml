alternative:
  - file: MainActivity.java
    replace: v -> askForExpense());
    with: |
      v -> {
          AlertDialog asking = new AlertDialog.Builder(this)
                  .setView(R.layout.dialog_expense)
                  .setPositiveButton("Add", null)
                  .setNegativeButton("Cancel", null)
                  .create();
          asking.setOnShowListener(shown -> asking.getButton(-1).setOnClickListener(button -> {
              EditText[] fields = {asking.findViewById(R.id.what), asking.findViewById(R.id.euros)};
              boolean isFilled = true;
              for (EditText field : fields) {
                  if (field.length() == 0) {
                      field.setError("Required");
                      isFilled = false;
                  }
              }
              if (!isFilled) return;
              asking.dismiss();
              addExpense("" + fields[0].getText(), Integer.valueOf("" + fields[1].getText()));
          }));
          asking.show();
      });
nearMiss:
  fails: An empty name keeps the form open
  edits:
    - file: MainActivity.java
      replace: add.setOnClickListener(v -> {
      with: add.setOnClickListener(v -> { dialog.dismiss();
