package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.CheckBox;
import android.widget.TextView;
import java.util.List;

public class BirdAdapter extends ArrayAdapter<Bird> {
    public BirdAdapter(Context context, List<Bird> birds) {
        super(context, 0, birds);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_bird, parent, false);
        }
        TextView name = convertView.findViewById(R.id.name);
        TextView habitat = convertView.findViewById(R.id.habitat);
        CheckBox seen = convertView.findViewById(R.id.seen);

        Bird bird = getItem(position);
        name.setText(bird.name);
        habitat.setText(bird.habitat);
        seen.setChecked(bird.seen);
        seen.setOnClickListener(box -> bird.seen = seen.isChecked());
        return convertView;
    }
}
