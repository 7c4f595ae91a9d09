title: Pick a slot for the parcel
hints:
  - Each picker takes a context, a listener and the values to open at. Store what the listener gets, and call `showSlot()`.
  - The month crosses between two ways of counting twice, once on its way into the picker and once on its way out.
  - Open at `month - 1`, and store the picked month `+ 1`. In `confirm`, call `setVisibility` on `R.id.busy` and `setEnabled` on `R.id.confirm`, before the wait and again after it.
checks:
  - name: A picked day is shown
    script: |
      tap #date
      pick 2032-12-05
      otherwise Show a DatePickerDialog in askDate().
      tap "OK"
      expect text of #date = "2032-12-05"
      otherwise Store all three values and call showSlot(). The picker's December is 11.
  - name: The calendar opens at the day on screen
    script: |
      tap #date
      tap "OK"
      otherwise Show a DatePickerDialog in askDate().
      expect text of #date = "2031-03-18"
      otherwise OK alone should change nothing. The constructor counts months from 0 as well.
      tap #date
      pick 2031-01-31
      tap "OK"
      tap #date
      tap "OK"
      expect text of #date = "2031-01-31"
      otherwise Open the picker at the fields' current values.
  - name: The clock opens at the time on screen, and changes it
    script: |
      tap #time
      tap "OK"
      otherwise Show a TimePickerDialog in askTime().
      expect text of #time = "14:30"
      otherwise Open the picker at hour and minute.
      tap #time
      pick 17:05
      tap "OK"
      expect text of #time = "17:05"
      otherwise Store both values and call showSlot(). The hour already runs from 0 to 23.
  - name: Confirm waits without a dialog
    script: |
      expect visible of #busy = false
      otherwise Keep the spinner hidden until there is something to wait for.
      tap #confirm
      expect dialogs = 0
      otherwise Take out the ProgressDialog.
      expect visible of #busy = true
      otherwise Make the layout's ProgressBar visible during the wait.
      expect enabled of #confirm = false
      otherwise With no dialog in the way, Confirm could be tapped twice. Disable it.
      wait 2000
      expect text of #status has "Confirmed"
      otherwise Keep the two-second wait, and the message after it.
      expect visible of #busy = false
      otherwise Hide the spinner when the wait is over.
      expect enabled of #confirm = true
      otherwise Enable the button again when the wait is over.
