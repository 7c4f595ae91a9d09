alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.view.View;
      import android.view.ViewGroup;
  - file: activity_main.xml
    replace: |-
      android:layout_height="0dp"
      android:layout_weight="1"
    with: android:layout_height="match_parent"
  - file: MainActivity.java
    replace: list.setAdapter(
    with: |-
      ViewGroup screen = (ViewGroup) list.getParent();
      for (int id : new int[] {R.id.title, R.id.summary}) {
          View heading = findViewById(id);
          screen.removeView(heading);
          list.addHeaderView(heading, null, false);
      }
      list.setAdapter(
nearMiss:
  fails: The list fills the rest of the screen
  edits:
    - file: activity_main.xml
      replace: |-
        android:layout_height="0dp"
        android:layout_weight="1"
      with: android:layout_height="700dp"
