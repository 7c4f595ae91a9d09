alternative:
  - file: FilmAdapter.java
    replace: convertView = inflater.inflate(R.layout.row_film, parent, false);
    with: |-
      convertView = inflater.inflate(R.layout.row_film, null);
      float density = parent.getResources().getDisplayMetrics().density;
      convertView.setMinimumHeight(Math.round(72 * density));
nearMiss:
  fails: The rows are 72 dp tall, as designed
  edits:
    - file: FilmAdapter.java
      replace: parent, false)
      with: null)
