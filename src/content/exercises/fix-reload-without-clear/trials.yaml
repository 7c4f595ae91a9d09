alternative:
  - file: MainActivity.java
    replace: |-
      departures.clear();
      for (String bus : timetable.nextBuses()) {
          departures.add(bus);
      }
      adapter.notifyDataSetChanged();
    with: |-
      adapter.clear();
      adapter.addAll(timetable.nextBuses());
nearMiss:
  fails: Refreshing leaves only the next four
  edits:
    - file: MainActivity.java
      replace: departures.clear();
      with: ''
    - file: MainActivity.java
      replace: departures.add(bus);
      with: |-
        if (!departures.contains(bus)) {
            departures.add(bus);
        }
