package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;
import android.widget.TextView;

public class ContactAdapter extends CursorAdapter {
    public ContactAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        View row = LayoutInflater.from(context)
                .inflate(R.layout.row_contact, parent, false);
        row.setTag(new Holder(row));
        return row;
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        String name = cursor.getString(cursor.getColumnIndexOrThrow("name"));
        String phone = cursor.getString(cursor.getColumnIndexOrThrow("phone"));

        Holder holder = (Holder) row.getTag();
        holder.initial.setText(name.substring(0, 1).toUpperCase());
        holder.name.setText(name);
        holder.phone.setText(phone);
    }

    private static class Holder {
        final TextView initial, name, phone;

        Holder(View row) {
            initial = row.findViewById(R.id.initial);
            name = row.findViewById(R.id.name);
            phone = row.findViewById(R.id.phone);
        }
    }
}
