package com.example;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class TrailAdapter extends ArrayAdapter<Trail> {
    public TrailAdapter(Context context, List<Trail> trails) {
        super(context, 0, trails);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (position == 0) {
            TextView notice = new TextView(getContext());
            notice.setPadding(16, 24, 16, 24);
            notice.setText("Heron Ridge is closed for nesting");
            return notice;
        }
        TrailView row = (TrailView) convertView;
        if (row == null) {
            row = new TrailView(getContext());
        }
        row.bind(getItem(position));
        return row;
    }
}
