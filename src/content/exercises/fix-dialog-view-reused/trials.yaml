alternative:
  - file: MainActivity.java
    replace: |-
      private void askForPoints() {
      View form = getLayoutInflater().inflate(R.layout.dialog_turn, null);
      EditText points = form.findViewById(R.id.points);
      new AlertDialog.Builder(this)
    with: |-
      private AlertDialog question;
      private EditText points;

      private void askForPoints() {
          if (question != null) {
              points.setText("");
              question.show();
              return;
          }
          View form = getLayoutInflater().inflate(R.layout.dialog_turn, null);
          points = form.findViewById(R.id.points);
          question = new AlertDialog.Builder(this)
nearMiss:
  fails: It opens again after Cancel and after Back
  edits:
    - file: MainActivity.java
      replace: |-
        private void askForPoints() {
        View form = getLayoutInflater()
      with: |-
        private View form;

        private void askForPoints() {
            if (form == null) form = getLayoutInflater()
    - file: MainActivity.java
      replace: score(points.getText().toString());
      with: |-
        score(points.getText().toString());
        points.setText("");
        ((android.view.ViewGroup) form.getParent()).removeView(form);
