package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.SimpleAdapter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class MainActivity extends Activity {
    private static final String[] DAYS = {
        "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday",
        "Sunday",
    };
    private static final String[] HOURS = {
        "06:30 to 21:00", "06:30 to 20:00", "09:00 to 21:00",
        "06:30 to 22:00", "06:30 to 19:00", "08:00 to 17:00", "Closed",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Map<String, String>> rows = new ArrayList<>();
        for (int index = 0; index < DAYS.length; index++) {
            Map<String, String> row = new HashMap<>();
            row.put("day", DAYS[index]);
            row.put("hours", HOURS[index]);
            rows.add(row);
        }

        String[] from = {"day", "hours"};
        int[] to = {android.R.id.text1, android.R.id.text2};
        ListView list = findViewById(R.id.list);
        list.setAdapter(new SimpleAdapter(
                this, rows, android.R.layout.simple_list_item_2, from, to));
    }
}
