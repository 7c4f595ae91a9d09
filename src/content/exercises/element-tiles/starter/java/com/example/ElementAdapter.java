package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ElementAdapter extends ArrayAdapter<Element> {
    public ElementAdapter(Context context, List<Element> elements) {
        super(context, R.layout.tile_element, elements);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View tile = convertView;
        if (tile == null) {
            tile = LayoutInflater.from(getContext())
                    .inflate(R.layout.tile_element, parent, false);
        }
        TextView symbol = tile.findViewById(R.id.symbol);
        TextView name = tile.findViewById(R.id.name);
        symbol.setText(getItem(position).symbol());
        name.setText(getItem(position).name());
        return tile;
    }
}
