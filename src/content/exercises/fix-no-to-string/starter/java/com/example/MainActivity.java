package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArrayAdapter<Plant> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, Plant.all());

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            int days = adapter.getItem(position).daysBetweenWatering;
            String advice = "Water every " + days + " days";
            Toast.makeText(this, advice, Toast.LENGTH_SHORT).show();
        });
    }
}
