package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class DishAdapter extends ArrayAdapter<Dish> {
    public DishAdapter(Context context, List<Dish> dishes) {
        super(context, 0, dishes);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_dish, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView quantity = row.findViewById(R.id.quantity);
        View ordered = row.findViewById(R.id.ordered);

        Dish dish = getItem(position);
        name.setText(dish.name);
        row.findViewById(R.id.more).setOnClickListener(view -> {
            int shown = Integer.parseInt(quantity.getText().toString());
            quantity.setText(String.valueOf(shown + 1));
            ordered.setVisibility(View.VISIBLE);
        });
        return row;
    }
}
