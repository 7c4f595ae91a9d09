alternative:
  - file: DayAdapter.java
    replace: |-
      View row = convertView;
              if (row == null) {
                  row = LayoutInflater.from(getContext())
                          .inflate(R.layout.row_day, parent, false);
              }
    with: |-
      View row = convertView != null ? convertView
          : LayoutInflater.from(parent.getContext()).inflate(R.layout.row_day, parent, false);
  - file: DayAdapter.java
    replace: |-
      } else {
                  star.setVisibility(View.INVISIBLE);
              }
    with: '}'
  - file: DayAdapter.java
    replace: 'Day day = getItem(position);'
    with: |-
      star.setVisibility(View.GONE);
      Day day = getItem(position);
nearMiss:
  fails: Only days of 10,000 steps have a star
  edits:
    - file: DayAdapter.java
      replace: 'star.setVisibility(View.INVISIBLE);'
      with: ''
