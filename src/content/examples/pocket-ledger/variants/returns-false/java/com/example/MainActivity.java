package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.os.Bundle;
import android.view.View;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import android.widget.TextView;

public class MainActivity extends Activity {
    private Ledger ledger;
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ledger = new Ledger(this);
        adapter = new SimpleCursorAdapter(this, R.layout.row_entry,
                ledger.entries(), new String[] {"payee", "day", "cents"},
                new int[] {R.id.payee, R.id.day, R.id.amount}, 0);
        adapter.setViewBinder(this::bindAmount);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }

    private boolean bindAmount(View view, Cursor cursor, int column) {
        if (view.getId() != R.id.amount) return false;

        int cents = cursor.getInt(column);
        TextView amount = (TextView) view;
        amount.setText(String.format("%+,.2f", cents / 100.0));
        amount.setTextColor(cents > 0 ? 0xFF2E7D32 : 0xFF212121);
        return false;
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        ledger.close();
        super.onDestroy();
    }
}
