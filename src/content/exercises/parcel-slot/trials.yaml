alternative:
  - file: MainActivity.java
    replace: new DatePickerDialog(this,
    with: DatePickerDialog calendar = new DatePickerDialog(this,
  - file: MainActivity.java
    replace: year, month - 1, day).show();
    with: |
      2000, 0, 1);
      calendar.updateDate(year, month - 1, day);
      calendar.show();
  - file: MainActivity.java
    replace: minute, true)
    with: minute, false)
  - file: MainActivity.java
    replace: View.GONE
    with: View.INVISIBLE
nearMiss:
  fails: The calendar opens at the day on screen
  edits:
    - file: MainActivity.java
      replace: month - 1
      with: month
