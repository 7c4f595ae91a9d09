alternative:
  - file: ExhibitDialog.java
    replace: static ExhibitDialog newInstance(String name, String story) {
    with: |-
      public ExhibitDialog() {}

      public ExhibitDialog(String name, String story) {
  - file: ExhibitDialog.java
    replace: |-
      ExhibitDialog dialog = new ExhibitDialog();
      dialog.setArguments(arguments);
      return dialog;
    with: setArguments(arguments);
  - file: MainActivity.java
    replace: ExhibitDialog.newInstance(
    with: new ExhibitDialog(
nearMiss:
  fails: The story survives two turns
  edits:
    - file: ExhibitDialog.java
      replace: |-
        dialog.setArguments(arguments);
        return dialog;
        }
      with: |-
        dialog.name = name;
        dialog.story = story;
        return dialog;
        }

        private String name;
        private String story;
    - file: ExhibitDialog.java
      replace: requireArguments().getString("name")
      with: name
    - file: ExhibitDialog.java
      replace: requireArguments().getString("story")
      with: story
