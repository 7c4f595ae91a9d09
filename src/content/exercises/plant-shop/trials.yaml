alternative:
  - file: Plant.java
    replace: 'json.optInt("stock", 0)'
    with: 'json.has("stock") ? json.getInt("stock") : 0'
  - file: PlantAdapter.java
    replace: 'R.layout.row_plant);'
    with: 'R.layout.row_plant, R.id.name);'
  - file: PlantAdapter.java
    replace: |-
      View row = convertView;
              if (row == null) {
                  row = LayoutInflater.from(getContext())
                          .inflate(R.layout.row_plant, parent, false);
              }
    with: 'View row = super.getView(position, convertView, parent);'
  - file: PlantAdapter.java
    replace: |-
      Plant plant = getItem(position);
              name.setText(plant.name());
              latin.setText(plant.latin());
              if (plant.stock() > 0) {
                  stock.setText(plant.stock() + " left");
              } else {
                  stock.setText("Sold out");
              }
    with: |-
      int left = getItem(position).stock();
              name.setText(getItem(position).name());
              latin.setText(getItem(position).latin());
              stock.setText(left == 0 ? "Sold out" : String.format("%d left", left));
nearMiss:
  fails: A plant with no stock is listed as sold out
  edits:
    - file: Plant.java
      replace: 'optInt("stock", 0)'
      with: 'getInt("stock")'
