package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ResortAdapter extends ArrayAdapter<Resort> {
    public ResortAdapter(Context context, List<Resort> resorts) {
        super(context, 0, resorts);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_resort, parent, false);
        }
        TextView name = convertView.findViewById(R.id.name);
        TextView depth = convertView.findViewById(R.id.depth);

        Resort resort = getItem(position);
        name.setText(resort.name);
        depth.setText("Loading");
        resort.fetchSnowDepth(centimetres -> {
            depth.setText(centimetres + " cm");
        });
        return convertView;
    }
}
