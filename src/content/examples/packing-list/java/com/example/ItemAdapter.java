package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.CheckBox;
import android.widget.TextView;
import java.util.List;

public class ItemAdapter extends ArrayAdapter<Item> {
    public ItemAdapter(Context context, List<Item> items) {
        super(context, 0, items);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_item, parent, false);
        }
        CheckBox box = row.findViewById(R.id.box);
        TextView weight = row.findViewById(R.id.weight);

        Item item = getItem(position);
        weight.setText(item.grams + " g");
        box.setText(item.name);
        return row;
    }
}
