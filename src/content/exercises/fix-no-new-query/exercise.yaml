title: Keep the job list up to date
xray: [database]
hints:
  - Add a job, and compare the table in the X-ray with the phone. Which of them is out of date?
  - The adapter reads from a cursor. How many times does this app run its query?
  - In `refresh`, call `adapter.changeCursor(jobs.newestFirst())`.
provoke: |
  type #new_job "Replace the chain"
  tap #add
  expect sql "SELECT COUNT(*) FROM jobs" = "5"
  expect count = 4
checks:
  - name: A new job appears at the top
    script: |
      type #new_job "Replace the chain"
      tap #add
      expect sql "SELECT work FROM jobs WHERE _id = 65" = "Replace the chain"
      otherwise The job must still be saved in the database.
      expect text of row 0 = "65" "Replace the chain"
      otherwise The adapter is still reading the cursor that it began with. Run the query again, and give the adapter the result.
  - name: Finished jobs leave the list
    script: |
      tap row 1
      expect text of #list lacks "Fit mudguards"
      otherwise A delete needs a new query, just as an insert does.
      tap row 1
      expect sql "SELECT _id FROM jobs ORDER BY _id" = "61" "64"
      otherwise Each tap should delete the job that is in that row now.
      expect count = 2
      otherwise The list should follow every change, not only the first.
