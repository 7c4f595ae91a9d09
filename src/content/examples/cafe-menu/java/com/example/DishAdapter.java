package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;

public class DishAdapter extends ArrayAdapter<Dish> {
    public DishAdapter(Context context) {
        super(context, R.layout.row_dish);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_dish, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView note = row.findViewById(R.id.note);
        TextView price = row.findViewById(R.id.price);

        Dish dish = getItem(position);
        name.setText(dish.name());
        note.setText(dish.note());
        price.setText(String.format("€%.2f", dish.price()));
        return row;
    }
}
