alternative:
  - file: MainActivity.java
    replace: |-
      if (lastToast != null) {
          lastToast.cancel();
      }
      lastToast = Toast.makeText(this, message, Toast.LENGTH_SHORT);
      lastToast.show();
    with: |-
      Toast stale = lastToast;
      lastToast = Toast.makeText(this, message, Toast.LENGTH_LONG);
      lastToast.show();
      if (stale != null) stale.cancel();
nearMiss:
  fails: After quick taps, the latest is on screen
  edits:
    - file: MainActivity.java
      replace: |-
        lastToast.cancel();
        }
        lastToast = Toast.makeText(this, message, Toast.LENGTH_SHORT);
      with: |-
        lastToast.setText(message);
        } else {
            lastToast = Toast.makeText(this, message, Toast.LENGTH_SHORT);
        }
