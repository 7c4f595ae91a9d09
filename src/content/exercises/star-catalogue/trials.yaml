alternative:
  - file: StarAdapter.java
    replace: if (holder.request != null) holder.request.cancelled = true;
    with: holder.position = position;
  - file: StarAdapter.java
    replace: Request request;
    with: volatile int position;
  - file: StarAdapter.java
    replace: Request request = new Request();
    with: ''
  - file: StarAdapter.java
    replace: holder.request = request;
    with: ''
  - file: StarAdapter.java
    replace: if (request.cancelled) return;
    with: if (holder.position != position) return;
  - file: StarAdapter.java
    replace: if (!request.cancelled) holder
    with: if (holder.position == position) holder
nearMiss:
  fails: Rows that fly past are not fetched
  edits:
    - file: StarAdapter.java
      replace: if (request.cancelled) return;
      with: ''
