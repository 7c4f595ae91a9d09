title: Make the episodes play
hints:
  - The listener is fine. Hide the button in `row_episode.xml` with `android:visibility="gone"` for a moment, and tap a row.
  - A list gives no item clicks to a row that contains a view which can take the focus.
  - Put `android:descendantFocusability="blocksDescendants"` on the root of `row_episode.xml`.
provoke: |
  tap row 1
  tap row 1 #download
  expect toast = "Downloading The First Postcard"
checks:
  - name: Tapping a row plays its episode
    script: |
      tap row 1
      expect toast = "Playing The First Postcard"
      otherwise The row still holds a focusable view. An ImageButton ignores `focusable="false"` in XML, so block the focus from the row's root, or turn it off in Java.
  - name: The arrow still downloads, and only that
    script: |
      tap row 2 #download
      otherwise Keep the download button in the row.
      expect toast = "Downloading A History of Blue"
      otherwise A tap on the arrow should download that episode without playing it.
