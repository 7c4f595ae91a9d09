alternative:
  - file: ResortAdapter.java
    replace: package com.example;
    with: |-
      package com.example;

      import java.util.HashMap;
      import java.util.Map;
  - file: ResortAdapter.java
    replace: public ResortAdapter(
    with: |-
      private final Map<Resort, String> depths = new HashMap<>();

      public ResortAdapter(
  - file: ResortAdapter.java
    replace: |-
      depth.setText("Loading");
      depth.setTag(resort);
      resort.fetchSnowDepth(centimetres -> {
          if (depth.getTag() == resort) {
              depth.setText(centimetres + " cm");
          }
      });
    with: |-
      if (!depths.containsKey(resort)) {
          depths.put(resort, "Loading");
          resort.fetchSnowDepth(centimetres -> {
              depths.put(resort, centimetres + " cm");
              notifyDataSetChanged();
          });
      }
      depth.setText(depths.get(resort));
nearMiss:
  fails: A slow answer stays out of a recycled row
  edits:
    - file: ResortAdapter.java
      replace: depth.setTag(resort);
      with: ''
    - file: ResortAdapter.java
      replace: depth.getTag() == resort
      with: getItem(position) == resort
