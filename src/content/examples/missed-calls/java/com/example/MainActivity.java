package com.example;

import android.app.ListActivity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends ListActivity {
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1);
        adapter.addAll("Dentist, 09:12", "Noor, 08:47", "Grandad, 07:05");
        setListAdapter(adapter);
    }

    @Override
    protected void onListItemClick(
            ListView list, View row, int position, long id) {
        adapter.remove(adapter.getItem(position));
    }
}
