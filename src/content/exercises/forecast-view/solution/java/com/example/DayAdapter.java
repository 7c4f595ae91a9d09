package com.example;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import java.util.List;

public class DayAdapter extends ArrayAdapter<Day> {
    public DayAdapter(Context context, List<Day> days) {
        super(context, 0, days);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        DayView row = (DayView) convertView;
        if (row == null) {
            row = new DayView(getContext());
        }
        row.bind(getItem(position));
        return row;
    }
}
