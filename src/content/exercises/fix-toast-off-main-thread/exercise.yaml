title: Report the backup
xray: [system]
hints:
  - Read the first line of the crash. Which thread was `report` running on?
  - The upload belongs on the worker, and the toast on the main thread. See how the line after it gets there.
  - Write `runOnUiThread(() -> report(…))`, and leave `cloud.upload()` where it is.
provoke: |
  tap #back_up
  wait 1000
  expect crash has "Can't toast on a thread"
checks:
  - name: The screen stays alive during the upload
    script: |
      tap #back_up
      expect frozen = 0
      otherwise The upload has moved to the main thread. Only the toast should go there.
      expect toast lacks "backed up"
      otherwise The upload is still going. Report from inside the worker's job, after `upload` has returned.
  - name: The toast comes when it has finished
    script: |
      tap #back_up
      wait 1000
      expect crash = nothing
      otherwise `makeText` still runs on the worker. Hand it to the main thread, along with `show()`.
      expect toast = "48 photos backed up"
      otherwise The crash has gone, but so has the toast. Show it from the main thread.
      expect text of #status = "All safe"
      otherwise The worker must get to the end of its job. `Looper.loop()` never returns.
  - name: A second backup is reported too
    script: |
      tap #back_up
      wait 4000
      mark
      tap #back_up
      otherwise The app has to survive the first backup.
      wait 1000
      expect crash = nothing
      otherwise The same worker runs every job, and it can prepare a Looper only once. Use the main thread's, through `runOnUiThread`.
      expect toast = "3 photos backed up"
      otherwise Every backup should end with its own toast.
