package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class StoryAdapter extends ArrayAdapter<Story> {
    private static final int BRIEF = 0;
    private static final int LEAD = 1;

    public StoryAdapter(Context context, List<Story> stories) {
        super(context, 0, stories);
    }

    @Override
    public int getViewTypeCount() {
        return 2;
    }

    @Override
    public int getItemViewType(int position) {
        return getItem(position).isLead() ? LEAD : BRIEF;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        Story story = getItem(position);
        View row = convertView;
        if (row == null) {
            int layout =
                    story.isLead() ? R.layout.row_lead : R.layout.row_brief;
            row = LayoutInflater.from(getContext())
                    .inflate(layout, parent, false);
        }
        TextView headline = row.findViewById(R.id.headline);
        headline.setText(story.headline);
        if (story.isLead()) {
            TextView summary = row.findViewById(R.id.summary);
            summary.setText(story.summary);
        }
        return row;
    }
}
