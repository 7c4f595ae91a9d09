package com.example.app;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class PlanetAdapter extends BaseAdapter {
    private final List<Planet> planets;

    public PlanetAdapter(List<Planet> planets) {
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
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(parent.getContext())
                    .inflate(R.layout.row_planet, parent, false);
            convertView.setTag(new ViewHolder(convertView));
        }
        ViewHolder holder = (ViewHolder) convertView.getTag();

        Planet planet = getItem(position);
        holder.initial.setText(planet.name.substring(0, 1));
        holder.name.setText(planet.name);
        holder.fact.setText(planet.fact);
        return convertView;
    }

    private static class ViewHolder {
        final TextView initial;
        final TextView name;
        final TextView fact;

        ViewHolder(View row) {
            initial = row.findViewById(R.id.initial);
            name = row.findViewById(R.id.name);
            fact = row.findViewById(R.id.fact);
        }
    }
}
