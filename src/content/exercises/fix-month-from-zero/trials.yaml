alternative:
  - file: MainActivity.java
    replace: new Booking(2027, 3, 9)
    with: new Booking(2027, java.util.Calendar.MARCH, 9)
  - file: MainActivity.java
    replace: month + 1
    with: month
  - file: MainActivity.java
    replace: booking.month - 1
    with: booking.month
  - file: Booking.java
    replace: '%02d", year, month, day'
    with: '%02d", year, month + 1, day'
nearMiss:
  fails: The calendar opens at the booked date
  edits:
    - file: MainActivity.java
      replace: booking.month - 1
      with: booking.month
