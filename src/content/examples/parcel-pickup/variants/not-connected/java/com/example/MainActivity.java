package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1);
        adapter.addAll("Walking boots", "Two paperbacks", "Bicycle bell");

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        list.setOnItemClickListener((parent, row, position, id) ->
                adapter.remove((String) parent.getItemAtPosition(position)));
        findViewById(R.id.order).setOnClickListener(
                v -> adapter.add("Coffee beans"));
    }
}
