package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class TrailAdapter extends ArrayAdapter<Trail> {
    public TrailAdapter(Context context, List<Trail> trails) {
        super(context, R.layout.row_trail, trails);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_trail, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView details = row.findViewById(R.id.details);
        TextView climb = row.findViewById(R.id.climb);

        Trail trail = getItem(position);
        name.setText(trail.name());
        details.setText(trail.area() + " · " + trail.km() + " km");
        climb.setText(trail.climb());
        return row;
    }
}
