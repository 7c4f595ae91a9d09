title: Open the cloakroom
xray: [database]
hints:
  - The message lists the columns that the cursor has. Which of them tells one row from another?
  - The adapter wants that column under the name `_id`, and passes its value to the click listener as `id`. SQL can rename a column in its answer.
  - Begin the query with `SELECT ticket AS _id`.
provoke: |
  expect crash has "column '_id' does not exist"
checks:
  - name: The items are listed
    script: |
      expect crash = nothing
      otherwise The query must give a column called `_id`, along with the two that the rows show.
      expect text of row 0 = "Bicycle helmet" "Mei Callahan"
      otherwise Each row should show an item and its owner, in the order of the items' names.
      expect count = 6
      otherwise All six items should be listed.
  - name: A tap gives that item's ticket
    script: |
      tap row 1
      otherwise There is no row to tap yet.
      expect text of #ticket = "Ask for ticket 211"
      otherwise The listener's `id` is whatever the `_id` column holds. Make that the ticket number.
      tap row 5
      expect text of #ticket = "Ask for ticket 204"
      otherwise Each row needs its own ticket number as its `_id`.
