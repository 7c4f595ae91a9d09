alternative:
  - file: MainActivity.java
    replace: |-
      setContentView(R.layout.activity_main);
      setUpList();
    with: setContentView(R.layout.activity_main);
  - file: MainActivity.java
    replace: private void setUpList() {
    with: |-
      @Override
      protected void onStart() {
          super.onStart();
nearMiss:
  fails: The phrases are listed
  edits:
    - file: MainActivity.java
      replace: |-
        setUpList();
        }
      with: |-
        setUpList();
        setContentView(R.layout.activity_main);
        }
