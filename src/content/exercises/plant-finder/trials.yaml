alternative:
  - file: PlantAdapter.java
    replace: |-
      implements Filterable
    with: ''
  - file: PlantAdapter.java
    replace: |-
      private final Filter filter = new Filter() {
              @Override
              protected FilterResults performFiltering(CharSequence text) {
                  String query = text.toString().trim().toLowerCase(Locale.ROOT);
                  List<Plant> matches = new ArrayList<>();
                  for (Plant plant : all) {
                      if (isMatch(plant, query)) matches.add(plant);
                  }
                  FilterResults results = new FilterResults();
                  results.values = matches;
                  results.count = matches.size();
                  return results;
              }

              @Override
              @SuppressWarnings("unchecked")
              protected void publishResults(
                      CharSequence text, FilterResults results) {
                  shown = (List<Plant>) results.values;
                  notifyDataSetChanged();
              }
          };
    with: |-
      void search(String text) {
              shown = new ArrayList<>(all);
              shown.removeIf(plant -> !isMatch(plant, text.toLowerCase()));
              notifyDataSetChanged();
          }
  - file: PlantAdapter.java
    replace: |-
      @Override
          public Filter getFilter() {
              return filter;
          }
    with: ''
  - file: MainActivity.java
    replace: |-
      adapter.getFilter().filter(
    with: |-
      adapter.search(
  - file: MainActivity.java
    replace: |-
      adapter.getItem(position)
    with: |-
      (Plant) parent.getItemAtPosition(position)
nearMiss:
  fails: A tap gives advice on the plant that was tapped
  edits:
    - file: MainActivity.java
      replace: |-
        adapter.getItem(position)
      with: |-
        plants.get(position)
