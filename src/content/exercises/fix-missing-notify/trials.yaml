alternative:
  - file: MainActivity.java
    replace: |-
      drinks.add("Glass of water, 250 ml");
      adapter.notifyDataSetChanged();
    with: adapter.add("Glass of water, 250 ml");
  - file: MainActivity.java
    replace: |-
      drinks.remove(drinks.size() - 1);
      adapter.notifyDataSetChanged();
    with: |-
      drinks.remove(drinks.size() - 1);
      ListView list = findViewById(R.id.list);
      list.invalidateViews();
nearMiss:
  fails: Undo takes the last drink away
  edits:
    - file: MainActivity.java
      replace: |-
        drinks.remove(drinks.size() - 1);
        adapter.notifyDataSetChanged();
      with: drinks.remove(drinks.size() - 1);
