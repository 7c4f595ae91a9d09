alternative:
  - file: MainActivity.java
    replace: 'List<Item> items = new ArrayList<>(Arrays.asList(basics));'
    with: |-
      List<Item> items = new ArrayList<>();
      for (Item item : basics) items.add(item);
  - file: MainActivity.java
    replace: 'adapter.add(towels);'
    with: |-
      items.add(towels);
      adapter.notifyDataSetChanged();
  - file: Item.java
    replace: 'name + " (" + count + ")"'
    with: 'String.format("%s (%d)", name, count)'
nearMiss:
  fails: The button adds the towels at the end
  edits:
    - file: MainActivity.java
      replace: 'new ArrayList<>(Arrays.asList(basics))'
      with: 'Arrays.asList(basics)'
