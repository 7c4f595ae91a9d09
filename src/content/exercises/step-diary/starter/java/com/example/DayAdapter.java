package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class DayAdapter extends ArrayAdapter<Day> {
    private static final int GOAL = 10_000;

    public DayAdapter(Context context, List<Day> days) {
        super(context, R.layout.row_day, days);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = LayoutInflater.from(getContext())
                .inflate(R.layout.row_day, parent, false);
        TextView date = row.findViewById(R.id.date);
        TextView steps = row.findViewById(R.id.steps);
        View star = row.findViewById(R.id.star);

        Day day = getItem(position);
        date.setText(day.date());
        steps.setText(String.format("%,d", day.steps()));
        if (day.steps() >= GOAL) {
            star.setVisibility(View.VISIBLE);
        }
        return row;
    }
}
