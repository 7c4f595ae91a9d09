title: Run the lost property office
hints:
  - Open the X-ray's Database panel, and watch the table as you add something. The row is there. What has the adapter still got?
  - '`from` and `to` each need a second entry. After any write, call `adapter.changeCursor(office.newestFirst())`.'
  - The last argument of `onItemLongClick` is the row's `_id`. Pass it to `delete("things", "_id = ?", …)`, change the cursor, and return true.
checks:
  - name: Each row says where the thing was found
    script: |
      expect text of row 0 has "Headphones" "Waiting room"
      otherwise Map the column found_at to R.id.place.
  - name: Something handed in appears at once
    script: |
      type #found "Trumpet"
      tap #add
      expect sql "SELECT count(*) FROM things WHERE name = 'Trumpet'" = "1"
      otherwise Add should still insert one row into the table.
      expect text of row 0 has "Trumpet"
      otherwise The table has the row, but the adapter still has the old cursor. Query again, and give it the new one.
  - name: Holding a row deletes that one, and no other
    script: |
      hold row 4
      expect sql "SELECT found_at FROM things WHERE name = 'Umbrella'" = "Platform 2"
      otherwise Only the umbrella from the taxi rank should go. Delete by the listener's id, not by position or by name.
      expect count of #list = 13
      otherwise The row has left the table. Now the adapter needs a new cursor.
  - name: The list keeps its place after a delete
    script: |
      scroll 200
      hold row 6
      expect text of #list lacks "Headphones"
      otherwise The list should stay where it was. setAdapter sends it back to the top, so keep the adapter and change its cursor.
