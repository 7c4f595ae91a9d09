package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;

public class PlantAdapter extends ArrayAdapter<Plant> {
    public PlantAdapter(Context context) {
        super(context, R.layout.row_plant);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_plant, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView latin = row.findViewById(R.id.latin);
        TextView stock = row.findViewById(R.id.stock);

        Plant plant = getItem(position);
        name.setText(plant.name());
        latin.setText(plant.latin());
        if (plant.stock() > 0) {
            stock.setText(plant.stock() + " left");
        } else {
            stock.setText("Sold out");
        }
        return row;
    }
}
