package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;

public class MainActivity extends Activity {
    private static final String QUERY =
            "SELECT _id, day, high, height FROM tides ORDER BY _id";
    private static final String[] FROM = {"day", "high", "height"};
    private static final int[] TO = {R.id.day, R.id.high, R.id.height};

    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        SQLiteDatabase db = new TideHelper(this).getReadableDatabase();
        Cursor cursor = db.rawQuery(QUERY, null);
        adapter = new SimpleCursorAdapter(
                this, R.layout.row_tide, cursor, FROM, TO, 0);
        list.setAdapter(adapter);
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        super.onDestroy();
    }
}
