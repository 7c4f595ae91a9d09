package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import android.widget.TextView;

public class MainActivity extends Activity {
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        SQLiteDatabase db = new CloakroomHelper(this).getReadableDatabase();
        Cursor cursor = db.rawQuery(
                "SELECT ticket AS _id, item, owner FROM hooks ORDER BY item",
                null);
        adapter = new SimpleCursorAdapter(
                this, android.R.layout.simple_list_item_2, cursor,
                new String[] {"item", "owner"},
                new int[] {android.R.id.text1, android.R.id.text2}, 0);

        TextView ticket = findViewById(R.id.ticket);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            ticket.setText("Ask for ticket " + id);
        });
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        super.onDestroy();
    }
}
