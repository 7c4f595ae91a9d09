alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.view.View;
      import android.widget.AdapterView;
  - file: MainActivity.java
    replace: list.setOnItemLongClickListener((parent, row, position, id) -> {
    with: |-
      list.setOnItemLongClickListener(this::setAlarm);
      }

      private boolean setAlarm(AdapterView<?> parent, View row, int position, long id) {
  - file: MainActivity.java
    replace: |-
      return true;
      });
    with: return true;
nearMiss:
  fails: A tap afterwards still changes station
  edits:
    - file: MainActivity.java
      replace: return true;
      with: |-
        list.setOnItemClickListener(null);
        return false;
