alternative:
  - file: MainActivity.java
    replace: |-
      Map<String, String> row = new HashMap<>();
      row.put("day", DAYS[index]);
      row.put("hours", HOURS[index]);
      rows.add(row);
    with: rows.add(Map.of("day", DAYS[index], "hours", HOURS[index]));
nearMiss:
  fails: The week starts on Monday
  edits:
    - file: MainActivity.java
      replace: Map<String, String> row = new HashMap<>();
      with: row.clear();
    - file: MainActivity.java
      replace: for (int index
      with: |-
        Map<String, String> row = new HashMap<>();
        for (int index
