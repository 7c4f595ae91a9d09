alternative:
  - file: MainActivity.java
    replace: private Toast latest;
    with: private final java.util.Deque<Toast> shown = new java.util.ArrayDeque<>();
  - file: MainActivity.java
    replace: if (latest != null) {
    with: while (!shown.isEmpty()) {
  - file: MainActivity.java
    replace: latest.cancel();
    with: shown.pop().cancel();
  - file: MainActivity.java
    replace: latest = Toast.makeText(this, text, Toast.LENGTH_SHORT);
    with: shown.push(Toast.makeText(getApplicationContext(), text, Toast.LENGTH_LONG));
  - file: MainActivity.java
    replace: latest.show();
    with: shown.peek().show();
  - file: MainActivity.java
    replace: runOnUiThread(
    with: new android.os.Handler(getMainLooper()).post(
nearMiss:
  fails: The confirmation does not wait its turn either
  edits:
    - file: MainActivity.java
      replace: say("Order placed")
      with: Toast.makeText(this, "Order placed", Toast.LENGTH_SHORT).show()
