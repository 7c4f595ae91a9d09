alternative:
  - file: MainActivity.java
    replace: |-
      loans.remove(position);
              adapter.notifyDataSetChanged();
    with: |-
      adapter.remove(adapter.getItem(position));
  - file: MainActivity.java
    replace: |-
      Collections.sort(loans);
              adapter.notifyDataSetChanged();
    with: |-
      adapter.sort((one, other) -> one.compareTo(other));
  - file: MainActivity.java
    replace: |-
      loans.clear();
              loans.addAll(Library.loans());
              adapter.notifyDataSetChanged();
    with: |-
      adapter.clear();
              adapter.addAll(Library.loans());
nearMiss:
  fails: Sync brings back all twenty, once each
  edits:
    - file: MainActivity.java
      replace: |-
        loans.clear();
                loans.addAll(Library.loans());
      with: |-
        loans = Library.loans();
                adapter.clear();
                adapter.addAll(loans);
