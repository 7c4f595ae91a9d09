package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;

public class MainActivity extends Activity {
    private Office office;
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        office = new Office(this);
        String[] from = {"name"};
        int[] to = {R.id.thing};
        adapter = new SimpleCursorAdapter(this, R.layout.row_thing,
                office.newestFirst(), from, to, 0);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        EditText found = findViewById(R.id.found);
        findViewById(R.id.add).setOnClickListener(v -> {
            String name = found.getText().toString().trim();
            if (name.isEmpty()) return;
            office.add(name);
            found.setText("");
            adapter.notifyDataSetChanged();
        });
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        office.close();
        super.onDestroy();
    }
}
