alternative:
  - file: SpiceAdapter.java
    replace: simple_list_item_1, spices);
    with: |-
      simple_list_item_1);
      addAll(spices);
  - file: SpiceAdapter.java
    replace: allSpices = new ArrayList<>(spices);
    with: allSpices = spices;
nearMiss:
  fails: Deleting a letter widens the search
  edits:
    - file: SpiceAdapter.java
      replace: package com.example;
      with: |-
        package com.example;

        import java.util.Collections;
    - file: SpiceAdapter.java
      replace: allSpices = new ArrayList<>(spices);
      with: allSpices = Collections.unmodifiableList(spices);
