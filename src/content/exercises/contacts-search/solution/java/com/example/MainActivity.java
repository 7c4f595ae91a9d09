package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.widget.CursorAdapter;
import android.widget.EditText;
import android.widget.ListView;

public class MainActivity extends Activity {
    private ContactDatabase database;
    private CursorAdapter adapter;
    private EditText search;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new ContactDatabase(this);
        adapter = new ContactAdapter(this, database.matching(""));
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setEmptyView(findViewById(R.id.empty));

        search = findViewById(R.id.search);
        search.addTextChangedListener(new TextWatcher() {
            @Override
            public void afterTextChanged(Editable text) {
                refresh();
            }

            @Override
            public void beforeTextChanged(
                    CharSequence text, int start, int count, int after) {}

            @Override
            public void onTextChanged(
                    CharSequence text, int start, int before, int count) {}
        });
    }

    /** The one place that brings the list up to date. */
    private void refresh() {
        String text = search.getText().toString().trim();
        adapter.changeCursor(database.matching(text));
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        database.close();
        super.onDestroy();
    }
}
