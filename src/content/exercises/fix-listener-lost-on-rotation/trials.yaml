alternative:
  - file: WashDialog.java
    replace: listener = (Listener) context;
    with: ''
  - file: WashDialog.java
    replace: listener.onWashChosen(
    with: ((Listener) requireActivity()).onWashChosen(
nearMiss:
  fails: So does a choice made after a turn
  edits:
    - file: WashDialog.java
      replace: private Listener listener;
      with: static Listener listener;
    - file: WashDialog.java
      replace: listener = (Listener) context;
      with: ''
    - file: MainActivity.java
      replace: new WashDialog().show(
      with: |-
        WashDialog.listener = this;
        new WashDialog().show(
