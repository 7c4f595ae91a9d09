alternative:
  - file: MainActivity.java
    replace: |-
      new AlertDialog.Builder(this)
      .setTitle("Stop reading after")
    with: |-
      TextView heading = new TextView(this);
      heading.setText("Sleep timer\nStop reading after");
      new AlertDialog.Builder(this)
              .setCustomTitle(heading)
nearMiss:
  fails: The dialog shows the question and the choices
  edits:
    - file: MainActivity.java
      replace: .setTitle("Stop reading after")
      with: .setTitle("Stop reading after").setMessage("")
