alternative:
  - file: MainActivity.java
    replace: List<String> lines = new ArrayList<>();
    with: String[] lines = new String[Results.FINISHERS.length];
  - file: MainActivity.java
    replace: lines.add((index + 1) + ". " + Results.FINISHERS[index]);
    with: lines[index] = (index + 1) + ". " + Results.FINISHERS[index];
nearMiss:
  fails: There is a row for each finisher, and no more
  edits:
    - file: MainActivity.java
      replace: package com.example;
      with: |-
        package com.example;

        import java.util.Arrays;
    - file: MainActivity.java
      replace: List<String> lines = new ArrayList<>();
      with: |-
        String[] lines = new String[Results.STARTERS];
        Arrays.fill(lines, "");
    - file: MainActivity.java
      replace: lines.add((index + 1) + ". " + Results.FINISHERS[index]);
      with: lines[index] = (index + 1) + ". " + Results.FINISHERS[index];
