alternative:
  - file: DayView.java
    replace: |-
      LayoutInflater.from(context).inflate(R.layout.row_day, this, true);
    with: |-
      addView(LayoutInflater.from(context)
                      .inflate(R.layout.row_day, this, false));
  - file: DayAdapter.java
    replace: |-
      DayView row = (DayView) convertView;
              if (row == null) {
                  row = new DayView(getContext());
              }
    with: |-
      DayView row = convertView instanceof DayView
                      ? (DayView) convertView
                      : new DayView(parent.getContext(), null);
nearMiss:
  fails: A tap rebinds the card without searching it
  edits:
    - file: DayView.java
      replace: |-
        date.setText(day.date);
      with: |-
        TextView date = findViewById(R.id.date);
                date.setText(day.date);
