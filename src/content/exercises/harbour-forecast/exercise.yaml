title: Unfreeze the harbour forecast
hints:
  - Only one line is slow. That line belongs on a worker, and everything that touches the adapter, the spinner or a toast belongs on the main thread.
  - Put the whole `try` and `catch` inside `new Thread(() -> { … }).start()`. Code after `start()` runs at once, long before the answer is back.
  - Each branch ends with its own `runOnUiThread`. One replaces the rows and the other shows the toast, and both hide `busy`.
checks:
  - name: The phone stays alive, with its spinner turning
    script: |
      tap #refresh
      expect frozen = 0
      otherwise The main thread is still waiting for the server. Call fetch on a new Thread, and start it with start(), not run() or join().
      expect visible of #busy = true
      otherwise The spinner should show until the answer is back. Code after start() does not wait for the worker, so hide it from the worker's post.
      wait 2000
      expect text of row 0 has "Fennmouth" "12 knots"
      otherwise Hand the reports to the adapter on the main thread, once fetch has returned.
      expect visible of #busy = false
      otherwise Hide the spinner when the reports arrive.
  - name: A second refresh replaces the first
    script: |
      tap #refresh
      wait 2000
      tap #refresh
      wait 2000
      expect count of #list = 6
      otherwise Clear the old reports before you add the new ones.
      expect text of row 0 has "19 knots"
      otherwise Each tap should fetch once, and show that answer.
  - name: A failure is reported, and the old forecast stays
    script: |
      tap #refresh
      wait 2000
      tap #refresh
      wait 2000
      tap #refresh
      wait 2000
      expect crash = nothing
      otherwise The catch block runs on the worker too. A toast made there crashes, so post it to the main thread.
      expect toast has "No signal"
      otherwise Show the exception's message in a toast, as the app did before.
      expect visible of #busy = false
      otherwise The spinner must stop when the fetch fails, too.
      expect count of #list = 6
      otherwise Clear the list only when you have something to put in its place.
