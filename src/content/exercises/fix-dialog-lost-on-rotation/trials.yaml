alternative:
  - file: MainActivity.java
    replace: new HourDialog().show(getSupportFragmentManager(), "hour");
    with: |-
      question = new AlertDialog.Builder(this)
              .setTitle("Add an hour?")
              .setPositiveButton("Pay", (dialog, which) -> addHour())
              .show();
      }

      private AlertDialog question;

      @Override
      protected void onRestoreInstanceState(Bundle state) {
          super.onRestoreInstanceState(state);
          if (state.getBoolean("asking")) offerHour();
      }

      @Override
      protected void onDestroy() {
          if (question != null) question.dismiss();
          super.onDestroy();
  - file: MainActivity.java
    replace: state.putInt("paidUntil", paidUntil);
    with: |-
      state.putInt("paidUntil", paidUntil);
      state.putBoolean("asking", question != null && question.isShowing());
nearMiss:
  fails: The question is still there after a turn
  edits:
    - file: MainActivity.java
      replace: new HourDialog().show(getSupportFragmentManager(), "hour");
      with: |-
        question = new AlertDialog.Builder(this)
                .setTitle("Add an hour?")
                .setPositiveButton("Pay", (dialog, which) -> addHour())
                .show();
        }

        private AlertDialog question;

        @Override
        protected void onDestroy() {
            if (question != null) question.dismiss();
            super.onDestroy();
