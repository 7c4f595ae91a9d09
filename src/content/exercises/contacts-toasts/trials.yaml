alternative:
  - file: MainActivity.java
    replace: if (toast != null) toast.cancel();
    with: Toast previous = toast;
  - file: MainActivity.java
    replace: Toast.makeText(this, text, Toast.LENGTH_LONG);
    with: |
      Toast.makeText(getApplicationContext(), "", Toast.LENGTH_SHORT);
      toast.setText(text);
  - file: MainActivity.java
    replace: toast.show();
    with: |
      toast.show();
      if (previous != null) previous.cancel();
nearMiss:
  fails: A new message replaces the last
  edits:
    - file: MainActivity.java
      replace: if (toast != null) toast.cancel();
      with: ''
