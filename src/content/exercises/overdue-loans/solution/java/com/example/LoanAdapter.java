package com.example;

import android.content.Context;
import android.database.Cursor;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CursorAdapter;
import android.widget.TextView;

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
        TextView title = row.findViewById(R.id.title);
        TextView borrower = row.findViewById(R.id.borrower);
        TextView late = row.findViewById(R.id.late);

        title.setText(read(cursor, "title"));
        borrower.setText(read(cursor, "borrower"));
        late.setText(read(cursor, "days_late") + " days late");
    }

    private static String read(Cursor cursor, String column) {
        return cursor.getString(cursor.getColumnIndexOrThrow(column));
    }
}
