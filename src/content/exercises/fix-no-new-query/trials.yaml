alternative:
  - file: MainActivity.java
    replace: adapter.changeCursor(jobs.newestFirst());
    with: adapter.swapCursor(jobs.newestFirst()).close();
nearMiss:
  fails: A new job appears at the top
  edits:
    - file: MainActivity.java
      replace: adapter.changeCursor(jobs.newestFirst());
      with: |-
        jobs.newestFirst();
        adapter.notifyDataSetChanged();
