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
        super(context, 0, elements);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_element, parent, false);
        }
        TextView symbol = convertView.findViewById(R.id.symbol);
        TextView name = convertView.findViewById(R.id.name);

        Element element = getItem(position);
        symbol.setText(element.symbol);
        name.setText(element.name);
        return convertView;
    }
}
