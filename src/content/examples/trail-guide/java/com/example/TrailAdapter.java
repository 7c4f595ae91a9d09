package com.example;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import java.util.List;

public class TrailAdapter extends ArrayAdapter<Trail> {
    public TrailAdapter(Context context, List<Trail> trails) {
        super(context, 0, trails);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        TrailView row = (TrailView) convertView;
        if (row == null) {
            row = new TrailView(getContext());
        }
        row.bind(getItem(position));
        return row;
    }
}
