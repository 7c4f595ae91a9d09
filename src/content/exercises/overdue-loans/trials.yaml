alternative:
  - file: MainActivity.java
    replace: return db.rawQuery(
    with: return db.query("loans", new String[] {"rowid AS _id", "*"},
  - file: MainActivity.java
    replace: '"SELECT loan_no AS _id, title, borrower, days_late FROM loans"'
    with: '"days_late >= ?", new String[] {"1"}, null, null,'
  - file: MainActivity.java
    replace: + " WHERE days_late > 0 ORDER BY days_late DESC",
    with: '"-days_late",'
  - file: LoanAdapter.java
    replace: read(cursor, "days_late") + " days late"
    with: String.format("%d days late", cursor.getInt(4))
nearMiss:
  fails: A tap gives the loan's number
  edits:
    - file: MainActivity.java
      replace: loan_no AS _id
      with: 0 AS _id
