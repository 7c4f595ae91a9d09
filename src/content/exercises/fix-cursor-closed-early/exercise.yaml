title: Keep the tide table open
xray: [database]
hints:
  - The message says that something was closed already. There is no `close()` in this app, so what else closes things?
  - The list asks for its first rows after `onCreate` has returned, and for more on every scroll. The cursor has to be open for all of that.
  - Take away the `try (…)` and keep what is inside it. Close the cursor in `onDestroy`, with `adapter.changeCursor(null)`.
provoke: |
  expect crash has "already-closed object"
checks:
  - name: The first days are shown
    script: |
      expect crash = nothing
      otherwise The cursor is closed before the list has read it. `setAdapter` reads no rows by itself.
      expect text of row 0 = "1 June" "06:02" "4.8 m"
      otherwise The list should show the tides from the database.
  - name: The last day can be reached later on
    script: |
      wait 20000
      scroll 1500 by 100
      otherwise The list has to be on screen before it can scroll.
      expect crash = nothing
      otherwise Each row that scrolls in is read from the cursor, so no delay is long enough. Close it in `onDestroy`.
      expect text of row 29 has "30 June"
      otherwise All 30 days should be in the list.
