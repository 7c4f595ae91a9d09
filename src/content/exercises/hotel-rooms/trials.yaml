alternative:
  - file: RoomAdapter.java
    replace: |-
      View row = convertView;
              if (row == null) {
                  row = inflater.inflate(R.layout.row_room, parent, false);
              }
              TextView name = row.findViewById(R.id.name);
              TextView price = row.findViewById(R.id.price);

              Room room = getItem(position);
              name.setText(room.name());
              price.setText("$" + room.price());
              return row;
    with: |-
      ViewGroup row = (ViewGroup) (convertView != null ? convertView
                  : inflater.inflate(R.layout.row_room, parent, false));
              ((TextView) row.getChildAt(1)).setText(rooms.get(position).name());
              ((TextView) row.getChildAt(2)).setText(String.format("$%d", rooms.get(position).price()));
              return row;
nearMiss:
  fails: The rows are as tall as their layout asks
  edits:
    - file: RoomAdapter.java
      replace: 'parent, false)'
      with: 'null)'
