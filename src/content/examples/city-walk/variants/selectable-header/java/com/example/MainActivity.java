package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.view.LayoutInflater;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    private static final String[] STOPS = {
        "Clock tower", "Fish market", "Tile museum", "Old pharmacy",
        "Rope bridge", "Orange garden", "Paper mill", "City wall",
        "Observatory", "Lighthouse"
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        LayoutInflater inflater = getLayoutInflater();
        View header = inflater.inflate(R.layout.header_walk, list, false);
        View footer = inflater.inflate(R.layout.footer_walk, list, false);
        list.addHeaderView(header);
        list.addFooterView(footer, null, false);

        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, STOPS);
        list.setAdapter(adapter);

        list.setOnItemClickListener((parent, row, position, id) -> {
            Log.d("Tap", "position " + position + ", id " + id);
            String stop = (String) parent.getItemAtPosition(position);
            String message = "Head for the " + stop.toLowerCase();
            Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
        });
    }
}
