title: Book the right month
hints:
  - Choose a day in January. Which number does the app get for its month?
  - The booking's months run from 1 to 12, and the picker's from 0 to 11. Find both places where one is handed to the other.
  - Pass `booking.month - 1` to the dialog, and `month + 1` to `moveTo`.
provoke: |
  tap #change
  pick 2027-05-14
  tap "OK"
  expect text of #date = "2027-04-14"
checks:
  - name: The chosen date is the one booked
    script: |
      tap #change
      pick 2027-05-14
      tap "OK"
      expect text of #date = "2027-05-14"
      otherwise To the picker, May is month 4. Add 1 to the month that it gives you.
      tap #change
      pick 2027-12-31
      tap "OK"
      expect text of #date = "2027-12-31"
      otherwise December is the picker's 11, and should be shown as 12.
  - name: The calendar opens at the booked date
    script: |
      expect text of #date = "2027-03-09"
      otherwise The check-up should start on 9 March, as it did.
      tap #change
      tap "OK"
      expect text of #date = "2027-03-09"
      otherwise Tapping OK moved the date, so the calendar opened at the wrong month. The month that goes in needs converting too.
      tap #change
      pick 2028-01-20
      tap "OK"
      tap #change
      tap "OK"
      expect text of #date = "2028-01-20"
      otherwise After a change, the calendar should open at the new date.
