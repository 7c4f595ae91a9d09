package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class PlanetAdapter extends BaseAdapter {
    private final LayoutInflater inflater;
    private final List<Planet> planets;

    public PlanetAdapter(Context context, List<Planet> planets) {
        this.inflater = LayoutInflater.from(context);
        this.planets = planets;
    }

    @Override
    public int getCount() {
        return planets.size();
    }

    @Override
    public Planet getItem(int position) {
        return planets.get(position);
    }

    @Override
    public long getItemId(int position) {
        return 0;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = inflater.inflate(
                    android.R.layout.simple_list_item_2, parent, false);
        }
        TextView name = convertView.findViewById(android.R.id.text1);
        TextView year = convertView.findViewById(android.R.id.text2);

        Planet planet = getItem(position);
        name.setText(planet.name);
        year.setText("A year lasts " + planet.year);
        return convertView;
    }
}
