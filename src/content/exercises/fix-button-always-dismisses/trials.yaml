alternative:
  - file: MainActivity.java
    replace: |-
      .show();
      Button lock = dialog.getButton(AlertDialog.BUTTON_POSITIVE);
      lock.setOnClickListener(button -> {
    with: |-
      .create();
      dialog.setOnShowListener(shown -> dialog.getButton(AlertDialog.BUTTON_POSITIVE).setOnClickListener(button -> {
  - file: MainActivity.java
    replace: |-
      dialog.dismiss();
      });
    with: |-
      dialog.dismiss();
      }));
      dialog.show();
nearMiss:
  fails: Putting it right locks the locker
  edits:
    - file: MainActivity.java
      replace: dialog.dismiss();
      with: ''
