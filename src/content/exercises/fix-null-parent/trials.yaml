alternative:
  - file: SwatchAdapter.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.widget.AbsListView;
  - file: SwatchAdapter.java
    replace: '.inflate(R.layout.row_swatch, parent, false);'
    with: |-
      .inflate(R.layout.row_swatch, null);
      float density = parent.getResources().getDisplayMetrics().density;
      convertView.setLayoutParams(new AbsListView.LayoutParams(
              ViewGroup.LayoutParams.MATCH_PARENT, Math.round(80 * density)));
nearMiss:
  fails: The first rows are 80 dp tall
  edits:
    - file: SwatchAdapter.java
      replace: parent, false)
      with: null, false)
