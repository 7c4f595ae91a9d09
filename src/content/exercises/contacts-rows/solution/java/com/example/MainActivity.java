package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.CursorAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    private ContactDatabase database;
    private CursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new ContactDatabase(this);
        adapter = new ContactAdapter(this, database.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        database.close();
        super.onDestroy();
    }
}
