alternative:
  - file: row_episode.xml
    replace: android:descendantFocusability="blocksDescendants"
    with: ''
  - file: EpisodeAdapter.java
    replace: title.setText(episode.title);
    with: |-
      title.setText(episode.title);
      download.setFocusable(false);
nearMiss:
  fails: Tapping a row plays its episode
  edits:
    - file: row_episode.xml
      replace: android:descendantFocusability="blocksDescendants"
      with: ''
    - file: row_episode.xml
      replace: android:background="@null"
      with: |-
        android:background="@null"
        android:focusable="false"
