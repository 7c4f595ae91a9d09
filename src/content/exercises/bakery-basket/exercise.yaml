title: Toasts that keep up
hints:
  - A new toast waits for the one before. What would you need to have kept, to get that one out of the way?
  - Keep the latest `Toast` in a field. It is `null` the first time. If every message goes through `say`, that is the only place to cancel it.
  - In `say`, cancel the old toast, make a new one, store it and show it. In `order`, after the sleep, call `say` inside `runOnUiThread`.
checks:
  - name: The latest tap is the one on screen
    script: |
      tap row 0
      tap row 2
      tap row 4
      expect toast-showing has "Rye loaf" "3"
      otherwise The newest message should be showing. Cancel the last toast, then make and show a new one.
      expect toasts-waiting = 0
      otherwise Nothing should be left waiting. Cancel each toast when the next is made.
  - name: The order is confirmed once the bakery has answered
    script: |
      tap #order
      expect toast lacks "Order placed"
      otherwise The bakery has not answered yet. Show the toast after the sleep, not after start().
      expect frozen = 0
      otherwise Leave the wait on its own thread.
      wait 600
      expect toast has "Order placed"
      otherwise After the sleep, hand the toast to the main thread with runOnUiThread.
  - name: The confirmation does not wait its turn either
    script: |
      tap row 1
      tap #order
      wait 500
      expect toast-showing has "Order placed"
      otherwise It should replace the basket's toast. Send both kinds of message through the same method.
