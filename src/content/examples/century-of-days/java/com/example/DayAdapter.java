package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.text.SimpleDateFormat;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;

public class DayAdapter extends BaseAdapter {
    private final SimpleDateFormat format =
            new SimpleDateFormat("EEEE, d MMMM yyyy", Locale.US);

    @Override
    public int getCount() {
        return 36_525;
    }

    @Override
    public Date getItem(int position) {
        Calendar day = new GregorianCalendar(2000, Calendar.JANUARY, 1);
        day.add(Calendar.DAY_OF_MONTH, position);
        return day.getTime();
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        TextView row = (TextView) convertView;
        if (row == null) {
            row = (TextView) LayoutInflater.from(parent.getContext()).inflate(
                    android.R.layout.simple_list_item_1, parent, false);
        }
        row.setText(format.format(getItem(position)));
        return row;
    }
}
