package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class StoryAdapter extends ArrayAdapter<Story> {
    public StoryAdapter(Context context, List<Story> stories) {
        super(context, 0, stories);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_brief, parent, false);
        }
        Story story = getItem(position);
        TextView headline = row.findViewById(R.id.headline);
        headline.setText(story.headline);
        return row;
    }
}
