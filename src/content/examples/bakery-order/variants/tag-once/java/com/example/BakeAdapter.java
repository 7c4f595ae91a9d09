package com.example;

import android.content.Context;
import android.util.Log;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class BakeAdapter extends ArrayAdapter<Bake> {
    public BakeAdapter(Context context, List<Bake> bakes) {
        super(context, R.layout.row_bake, bakes);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_bake, parent, false);
            row.findViewById(R.id.add).setOnClickListener(this::addOne);
            row.findViewById(R.id.add).setTag(position);
        }

        Bake bake = getItem(position);
        TextView name = row.findViewById(R.id.name);
        TextView ordered = row.findViewById(R.id.ordered);
        name.setText(bake.name);
        ordered.setText(bake.ordered == 0 ? "" : "× " + bake.ordered);
        return row;
    }

    private void addOne(View button) {
        int position = (Integer) button.getTag();
        Bake bake = getItem(position);
        bake.ordered++;
        notifyDataSetChanged();
        Log.d("Order", bake.name + ", from tag " + position);
    }
}
