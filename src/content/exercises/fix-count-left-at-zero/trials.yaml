alternative:
  - file: MainActivity.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.view.View;
      import android.view.ViewGroup;
      import android.widget.ArrayAdapter;
      import android.widget.TextView;
  - file: MainActivity.java
    replace: PlanetAdapter adapter = new PlanetAdapter(this, planets);
    with: |-
      ArrayAdapter<Planet> adapter = new ArrayAdapter<>(
              this, android.R.layout.simple_list_item_2, android.R.id.text1, planets) {
          @Override
          public View getView(int position, View convertView, ViewGroup parent) {
              View row = super.getView(position, convertView, parent);
              Planet planet = getItem(position);
              ((TextView) row.findViewById(android.R.id.text1)).setText(planet.name);
              ((TextView) row.findViewById(android.R.id.text2)).setText("A year lasts " + planet.year);
              return row;
          }
      };
nearMiss:
  fails: Pluto makes nine
  edits:
    - file: PlanetAdapter.java
      replace: return planets.size();
      with: return 8;
