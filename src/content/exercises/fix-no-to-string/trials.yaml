alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.view.View;
      import android.view.ViewGroup;
      import android.widget.TextView;
  - file: Plant.java
    replace: |-
      @Override
      public String toString() {
          return name;
      }
    with: ''
  - file: MainActivity.java
    replace: Plant.all());
    with: |-
      Plant.all()) {
          @Override
          public View getView(int position, View convertView, ViewGroup parent) {
              TextView row = (TextView) super.getView(position, convertView, parent);
              row.setText(getItem(position).name);
              return row;
          }
      };
nearMiss:
  fails: Each row shows its plant's name
  edits:
    - file: Plant.java
      replace: |-
        @Override
        public String toString()
      with: public String tostring()
