alternative:
  - file: activity_main.xml
    replace: 'android:columnWidth="80dp"'
    with: ''
  - file: activity_main.xml
    replace: 'android:numColumns="auto_fit"'
    with: ''
  - file: MainActivity.java
    replace: 'elements.setAdapter(adapter);'
    with: |-
      float density = getResources().getDisplayMetrics().density;
              elements.setColumnWidth(Math.round(80 * density));
              elements.setNumColumns(GridView.AUTO_FIT);
              elements.setAdapter(adapter);
nearMiss:
  fails: Seven fit when the phone is on its side
  edits:
    - file: activity_main.xml
      replace: '"auto_fit"'
      with: '"4"'
