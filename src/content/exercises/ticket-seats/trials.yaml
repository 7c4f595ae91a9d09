alternative:
  - file: SeatDialog.java
    replace: Listener host = (Listener) requireActivity();
    with: Bundle answer = new Bundle(requireArguments());
  - file: SeatDialog.java
    replace: host.book(film, MainActivity.SEATS[which]))
    with: |
      {
          answer.putInt("seat", which);
          getParentFragmentManager().setFragmentResult("seat", answer);
      })
  - file: MainActivity.java
    replace: ListView list = findViewById(R.id.list);
    with: |
      getSupportFragmentManager().setFragmentResultListener("seat", this,
              (key, answer) -> book(answer.getString("film"), SEATS[answer.getInt("seat")]));
      ListView list = findViewById(R.id.list);
nearMiss:
  fails: The dialog returns, about the same film
  edits:
    - file: SeatDialog.java
      replace: dialog.setArguments(arguments);
      with: dialog.film = film;
    - file: SeatDialog.java
      replace: String film = requireArguments().getString("film");
      with: ''
    - file: SeatDialog.java
      replace: '@Override'
      with: |
        private String film;

        @Override
