package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class PlantAdapter extends BaseAdapter {
    private final List<Plant> plants;

    public PlantAdapter(List<Plant> plants) {
        this.plants = plants;
    }

    @Override
    public int getCount() {
        return plants.size();
    }

    @Override
    public Plant getItem(int position) {
        return plants.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(parent.getContext())
                    .inflate(R.layout.row_plant, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView latin = row.findViewById(R.id.latin);

        Plant plant = getItem(position);
        name.setText(plant.name);
        latin.setText(plant.latin);
        return row;
    }
}
