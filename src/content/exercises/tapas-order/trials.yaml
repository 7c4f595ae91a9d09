alternative:
  - file: DishAdapter.java
    replace: |-
      public DishAdapter(
    with: |-
      private final int[] counts = new int[100];

          public DishAdapter(
  - file: DishAdapter.java
    replace: |-
      quantity.setText(String.valueOf(dish.quantity));
              ordered.setVisibility(dish.quantity > 0 ? View.VISIBLE : View.GONE);
              row.findViewById(R.id.more).setOnClickListener(view -> {
                  dish.quantity++;
                  notifyDataSetChanged();
              });
    with: |-
      Runnable show = () -> {
                  quantity.setText("" + counts[position]);
                  ordered.setVisibility(
                          counts[position] == 0 ? View.INVISIBLE : View.VISIBLE);
              };
              show.run();
              row.findViewById(R.id.more).setOnClickListener(view -> {
                  counts[position]++;
                  show.run();
              });
nearMiss:
  fails: Other dishes are not ordered with it
  edits:
    - file: DishAdapter.java
      replace: |-
        ordered.setVisibility(dish.quantity > 0 ? View.VISIBLE : View.GONE);
      with: |-
        if (dish.quantity > 0) ordered.setVisibility(View.VISIBLE);
