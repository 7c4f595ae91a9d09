title: Set the alarm without changing station
hints:
  - Hold a row and watch closely. When does the toast come, and when does the station change?
  - One of the two listeners returns a value. What does the list do with it?
  - Return `true` from the long click listener, to say that the press has been dealt with.
provoke: |
  hold row 4
  expect toast has "Sunrise Classics"
  expect text of #playing = "Playing Sunrise Classics"
checks:
  - name: A long press only sets the alarm
    script: |
      hold row 4
      expect toast = "Your alarm will play Sunrise Classics"
      otherwise A long press should still choose the alarm's station.
      expect text of #playing = "Playing Harbour FM"
      otherwise Lifting the finger still counts as a click. Tell the list that the long press was handled.
  - name: A tap afterwards still changes station
    script: |
      hold row 4
      tap row 1
      expect text of #playing = "Playing Jazz Cellar"
      otherwise Ordinary taps must go on working after a long press. You need no flag: the listener's return value is enough.
