alternative:
  - file: MainActivity.java
    replace: runOnUiThread(() -> report(photos + " photos backed up"));
    with: report(photos + " photos backed up");
  - file: MainActivity.java
    replace: Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
    with: |-
      new android.os.Handler(getMainLooper()).post(() -> Toast.makeText(this, message, Toast.LENGTH_LONG).show());
nearMiss:
  fails: The toast comes when it has finished
  edits:
    - file: MainActivity.java
      replace: runOnUiThread(() -> report(photos + " photos backed up"));
      with: |-
        Toast toast = Toast.makeText(this, photos + " photos backed up", Toast.LENGTH_SHORT);
        runOnUiThread(toast::show);
