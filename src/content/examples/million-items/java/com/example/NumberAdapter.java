package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.Locale;

/** Stores nothing: each item is worked out when the list asks for it. */
public class NumberAdapter extends BaseAdapter {
    @Override
    public int getCount() {
        return 1_000_000;
    }

    @Override
    public String getItem(int position) {
        return String.format(Locale.US, "Item %,d", position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        TextView row = (TextView) convertView;
        if (row == null) {
            row = (TextView) LayoutInflater.from(parent.getContext()).inflate(
                    android.R.layout.simple_list_item_1, parent, false);
        }
        row.setText(getItem(position));
        return row;
    }
}
