title: Announce only the latest volume
xray: [system]
hints:
  - Tap quickly and watch the queue in the X-ray. What is each new toast waiting for?
  - A toast can be taken off the screen early, but only if you have kept hold of it.
  - Store each toast in a field. Before you make the next, call `cancel()` on the stored one, unless it is `null`.
provoke: |
  tap #louder
  tap #louder
  tap #louder
  tap #louder
  tap #louder
  tap #louder
  tap #louder
  tap #louder
  expect toast-showing = "Volume 6"
  expect toasts-waiting >= 3
checks:
  - name: A tap announces the volume
    script: |
      tap #louder
      expect crash = nothing
      otherwise On the first tap there is no earlier toast to cancel. Test for `null`.
      expect toast = "Volume 5"
      otherwise Each tap should still show a toast with the new volume.
  - name: After quick taps, the latest is on screen
    script: |
      tap #louder
      tap #louder
      tap #louder
      expect toast-showing = "Volume 7"
      otherwise A toast that is showing neither gives way nor changes its words. Cancel that one, then make and show a new one.
      tap #softer
      expect toast-showing = "Volume 6"
      otherwise Both buttons should replace the last toast, whichever of them made it.
      expect toasts-waiting = 0
      otherwise Cancel every toast when the next one is made, so that none is left in the queue.
