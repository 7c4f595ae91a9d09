package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class PaintAdapter extends ArrayAdapter<Paint> {
    public PaintAdapter(Context context, List<Paint> paints) {
        super(context, R.layout.cell_paint, paints);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View cell = convertView;
        if (cell == null) {
            cell = LayoutInflater.from(getContext())
                    .inflate(R.layout.cell_paint, parent, false);
        }
        Paint paint = getItem(position);
        cell.findViewById(R.id.swatch).setBackgroundColor(paint.color());
        TextView name = cell.findViewById(R.id.name);
        name.setText(paint.name());
        return cell;
    }
}
