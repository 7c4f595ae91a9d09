package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private final Timetable timetable = new Timetable();
    private final List<String> departures = new ArrayList<>();
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, departures);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.refresh).setOnClickListener(button -> load());
        load();
    }

    private void load() {
        departures.clear();
        for (String bus : timetable.nextBuses()) {
            departures.add(bus);
        }
        adapter.notifyDataSetChanged();
    }
}
