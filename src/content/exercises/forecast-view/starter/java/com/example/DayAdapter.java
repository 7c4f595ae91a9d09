package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class DayAdapter extends ArrayAdapter<Day> {
    public DayAdapter(Context context, List<Day> days) {
        super(context, 0, days);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_day, parent, false);
        }
        TextView date = row.findViewById(R.id.date);
        TextView sky = row.findViewById(R.id.sky);
        TextView high = row.findViewById(R.id.high);

        Day day = getItem(position);
        date.setText(day.date);
        sky.setText(day.sky);
        high.setText(day.high + "°");
        return row;
    }
}
