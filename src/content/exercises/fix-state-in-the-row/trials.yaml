alternative:
  - file: BirdAdapter.java
    replace: package com.example;
    with: |-
      package com.example;

      import java.util.HashSet;
      import java.util.Set;
  - file: BirdAdapter.java
    replace: public BirdAdapter(
    with: |-
      private final Set<Integer> ticked = new HashSet<>();

      public BirdAdapter(
  - file: BirdAdapter.java
    replace: seen.setChecked(bird.seen);
    with: |-
      seen.setOnCheckedChangeListener(null);
      seen.setChecked(ticked.contains(position));
  - file: BirdAdapter.java
    replace: seen.setOnClickListener(box -> bird.seen = seen.isChecked());
    with: |-
      seen.setOnCheckedChangeListener((box, checked) -> {
          if (checked) {
              ticked.add(position);
          } else {
              ticked.remove(position);
          }
      });
nearMiss:
  fails: A tick is still there when you come back
  edits:
    - file: BirdAdapter.java
      replace: seen.setOnClickListener(box -> bird.seen = seen.isChecked());
      with: seen.setOnCheckedChangeListener((box, checked) -> bird.seen = checked);
