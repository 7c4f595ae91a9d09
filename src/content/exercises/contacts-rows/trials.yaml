alternative:
  - file: ContactAdapter.java
    replace: row.setTag(new Holder(row));
    with: |
      for (int id : new int[] {R.id.initial, R.id.name, R.id.phone}) row.setTag(id, row.findViewById(id));
  - file: ContactAdapter.java
    replace: Holder holder = (Holder) row.getTag();
    with: ''
  - file: ContactAdapter.java
    replace: holder.initial.setText(name.substring(0, 1).toUpperCase());
    with: ((TextView) row.getTag(R.id.initial)).setText("" + name.charAt(0));
  - file: ContactAdapter.java
    replace: holder.name.
    with: ((TextView) row.getTag(R.id.name)).
  - file: ContactAdapter.java
    replace: holder.phone.
    with: ((TextView) row.getTag(R.id.phone)).
nearMiss:
  fails: A recycled row needs no lookups
  edits:
    - file: ContactAdapter.java
      replace: (Holder) row.getTag()
      with: new Holder(row)
