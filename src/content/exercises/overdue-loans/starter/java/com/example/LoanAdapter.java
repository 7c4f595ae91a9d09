package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;

public class LoanAdapter extends CursorAdapter {
    public LoanAdapter(Context context, Cursor cursor) {
        super(context, cursor, 0);
    }

    @Override
    public View newView(Context context, Cursor cursor, ViewGroup parent) {
        return LayoutInflater.from(context)
                .inflate(R.layout.row_loan, parent, false);
    }

    @Override
    public void bindView(View row, Context context, Cursor cursor) {
        // TODO: fill R.id.title, R.id.borrower and R.id.late.
    }
}
