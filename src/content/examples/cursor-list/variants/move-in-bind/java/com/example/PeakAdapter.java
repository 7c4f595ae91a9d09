package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;
import android.widget.TextView;

public class PeakAdapter extends CursorAdapter {
    public PeakAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        return LayoutInflater.from(context)
                .inflate(R.layout.row_peak, parent, false);
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        cursor.moveToFirst();
        int nameColumn = cursor.getColumnIndexOrThrow("name");
        int countryColumn = cursor.getColumnIndexOrThrow("country");
        int metresColumn = cursor.getColumnIndexOrThrow("metres");

        TextView name = row.findViewById(R.id.name);
        TextView country = row.findViewById(R.id.country);
        TextView height = row.findViewById(R.id.height);

        name.setText(cursor.getString(nameColumn));
        country.setText(cursor.getString(countryColumn));
        height.setText(String.format("%,d m", cursor.getInt(metresColumn)));
    }
}
