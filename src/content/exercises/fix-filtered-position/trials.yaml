alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.widget.TextView;
  - file: MainActivity.java
    replace: Country country = adapter.getItem(position);
    with: |-
      String name = ((TextView) row).getText().toString();
      Country country = null;
      for (Country candidate : countries) {
          if (candidate.name.equals(name)) {
              country = candidate;
          }
      }
nearMiss:
  fails: A search result gives its own code
  edits:
    - file: MainActivity.java
      replace: adapter.getItem(position)
      with: countries.get((int) id)
