alternative:
  - file: MainActivity.java
    replace: |
      new AlertDialog.Builder(this)
    with: |
      boolean[] ended = {false};
      new AlertDialog.Builder(this)
  - file: MainActivity.java
    replace: session.end())
    with: ended[0] = true)
  - file: MainActivity.java
    replace: .setOnCancelListener(dialog -> session.resume())
    with: |
      .setNegativeButton("Keep going", null)
      .setOnDismissListener(dialog -> {
          if (ended[0]) session.end();
          else session.resume();
      })
nearMiss:
  fails: Back and a tap outside resume it too
  edits:
    - file: MainActivity.java
      replace: .setOnCancelListener(dialog -> session.resume())
      with: .setCancelable(true)
