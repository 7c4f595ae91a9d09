package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;
import android.widget.TextView;

public class CheeseAdapter extends CursorAdapter {
    public CheeseAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        return LayoutInflater.from(context)
                .inflate(R.layout.row_cheese, parent, false);
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        TextView name = row.findViewById(R.id.name);
        TextView milk = row.findViewById(R.id.milk);
        TextView price = row.findViewById(R.id.price);

        name.setText(cursor.getString(cursor.getColumnIndex("name")));
        milk.setText(cursor.getString(cursor.getColumnIndex("milk")));
        price.setText(cursor.getString(cursor.getColumnIndex("price")));
    }
}
