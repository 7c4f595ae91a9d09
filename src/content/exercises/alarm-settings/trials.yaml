alternative:
  - file: MainActivity.java
    replace: 'private void askSound() {'
    with: 'private void askSound() { int[] picked = {sound};'
  - file: MainActivity.java
    replace: sound, null)
    with: sound, (dialog, row) -> picked[0] = row)
  - file: MainActivity.java
    replace: list.getCheckedItemPosition()
    with: picked[0]
  - file: MainActivity.java
    replace: (dialog, which, isOn) -> draft[which] = isOn
    with: 'null'
  - file: MainActivity.java
    replace: days = draft;
    with: |
      ListView list = ((AlertDialog) dialog).getListView();
      for (int i = 0; i < days.length; i++) days[i] = list.isItemChecked(i);
nearMiss:
  fails: Cancel and Back keep the old days
  edits:
    - file: MainActivity.java
      replace: days.clone()
      with: days
