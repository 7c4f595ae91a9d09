alternative:
  - file: MainActivity.java
    replace: |-
      dishes.clear();
      dishes.addAll(menu);
      adapter.notifyDataSetChanged();
    with: |-
      ListView list = findViewById(R.id.list);
      list.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, menu));
nearMiss:
  fails: Tomorrow shows tomorrow's dishes
  edits:
    - file: MainActivity.java
      replace: dishes.clear();
      with: ''
