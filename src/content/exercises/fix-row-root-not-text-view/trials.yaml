alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.view.View;
      import android.view.ViewGroup;
      import android.widget.TextView;
  - file: MainActivity.java
    replace: this, R.layout.row_walk, R.id.name, WALKS));
    with: |-
      this, 0, WALKS) {
          @Override
          public View getView(int position, View row, ViewGroup parent) {
              if (row == null) {
                  row = getLayoutInflater().inflate(R.layout.row_walk, parent, false);
              }
              TextView name = row.findViewById(R.id.name);
              name.setText(getItem(position));
              return row;
          }
      });
nearMiss:
  fails: Each row keeps its mountain
  edits:
    - file: MainActivity.java
      replace: R.layout.row_walk, R.id.name
      with: android.R.layout.simple_list_item_1
