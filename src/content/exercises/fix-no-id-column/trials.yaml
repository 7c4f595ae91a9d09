alternative:
  - file: MainActivity.java
    replace: ticket AS _id,
    with: _id,
  - file: CloakroomHelper.java
    replace: ticket INTEGER
    with: _id INTEGER
nearMiss:
  fails: A tap gives that item's ticket
  edits:
    - file: MainActivity.java
      replace: ticket AS _id,
      with: 0 AS _id, ticket,
