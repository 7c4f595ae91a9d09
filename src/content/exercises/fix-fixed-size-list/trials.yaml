alternative:
  - file: MainActivity.java
    replace: new ArrayList<>(Arrays.asList(family))
    with: new ArrayList<>()
  - file: MainActivity.java
    replace: list.setAdapter(adapter);
    with: |-
      adapter.addAll(family);
      list.setAdapter(adapter);
nearMiss:
  fails: An invited guest joins the family
  edits:
    - file: MainActivity.java
      replace: new ArrayList<>(Arrays.asList(family))
      with: Arrays.asList(family)
