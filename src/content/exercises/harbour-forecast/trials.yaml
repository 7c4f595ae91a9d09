alternative:
  - file: MainActivity.java
    replace: new Thread(() -> {
    with: java.util.concurrent.Executors.newSingleThreadExecutor().execute(() -> {
  - file: MainActivity.java
    replace: '}).start();'
    with: '});'
  - file: MainActivity.java
    replace: runOnUiThread(() -> show(reports));
    with: new android.os.Handler(getMainLooper()).post(() -> show(reports));
  - file: MainActivity.java
    replace: runOnUiThread(() -> fail(
    with: busy.post(() -> fail(
nearMiss:
  fails: A failure is reported, and the old forecast stays
  edits:
    - file: MainActivity.java
      replace: runOnUiThread(() -> fail(e.getMessage()));
      with: Toast.makeText(this, e.getMessage(), Toast.LENGTH_SHORT).show();
