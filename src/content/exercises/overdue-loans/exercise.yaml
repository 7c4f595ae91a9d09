title: List the overdue books
hints:
  - Try your SELECT in the X-ray's Database panel first. It needs a WHERE, an ORDER BY, and a column that the table does not have.
  - '`AS` renames a column in the result: `SELECT loan_no AS _id, …`.'
  - In `bindView` the cursor is already on the right row. Read each value with `cursor.getString(cursor.getColumnIndexOrThrow("title"))` and set it on its view.
checks:
  - name: Only the overdue loans are listed
    script: |
      expect crash = nothing
      otherwise Read the crash in Logcat. If a column does not exist, add it to the SELECT; loan_no can stand in for _id with AS.
      expect count of #list = 12
      otherwise Twelve loans have a days_late above 0. Return a cursor with just those.
  - name: Each row shows its loan, the latest first
    script: |
      expect text of row 0 has "Maps of Nowhere" "Idris Okoro" "58 days late"
      otherwise Order by days_late DESC, and fill all three views in bindView.
      scroll 300
      expect text of row 11 has "Paper Weather" "Juno Tanaka" "2 days late"
      otherwise This row is a recycled one. Set its texts in bindView, and leave the cursor where the adapter put it.
  - name: A tap gives the loan's number
    script: |
      tap row 2
      expect toast = "Loan 4105"
      otherwise The id of a tap is whatever the cursor has in its _id column. Make that the loan's number.
