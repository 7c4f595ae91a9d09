package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;
import android.widget.TextView;

public class RunnerAdapter extends CursorAdapter {
    public RunnerAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        View row = LayoutInflater.from(context)
                .inflate(R.layout.row_runner, parent, false);
        return row;
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        Views views = new Views(row);
        int seconds = cursor.getInt(cursor.getColumnIndexOrThrow("seconds"));
        String name = cursor.getString(cursor.getColumnIndexOrThrow("name"));

        views.place.setText(String.valueOf(cursor.getPosition() + 1));
        views.name.setText(name);
        views.time.setText(
                String.format("%d:%02d", seconds / 60, seconds % 60));
    }

    private static class Views {
        final TextView place, name, time;

        Views(View row) {
            place = row.findViewById(R.id.place);
            name = row.findViewById(R.id.name);
            time = row.findViewById(R.id.time);
        }
    }
}
