package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;

public class ContactAdapter extends CursorAdapter {
    public ContactAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        // TODO: build a row from R.layout.row_contact.
        return new View(context);
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        // TODO: fill R.id.initial, R.id.name and R.id.phone.
    }
}
