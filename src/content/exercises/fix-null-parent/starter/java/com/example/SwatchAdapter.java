package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class SwatchAdapter extends ArrayAdapter<Swatch> {
    public SwatchAdapter(Context context, List<Swatch> swatchs) {
        super(context, 0, swatchs);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_swatch, null);
        }
        View sample = convertView.findViewById(R.id.sample);
        TextView name = convertView.findViewById(R.id.name);

        Swatch swatch = getItem(position);
        sample.setBackgroundColor(swatch.color);
        name.setText(swatch.name);
        return convertView;
    }
}
