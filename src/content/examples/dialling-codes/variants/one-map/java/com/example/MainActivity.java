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
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Map<String, String>> rows = new ArrayList<>();
        Map<String, String> row = new HashMap<>();
        for (String[] entry : Codes.ALL) {
            row.put("country", entry[0]);
            row.put("code", entry[1]);
            rows.add(row);
        }

        String[] from = {"country", "code"};
        int[] to = {android.R.id.text1, android.R.id.text2};
        SimpleAdapter adapter = new SimpleAdapter(
                this, rows, android.R.layout.simple_list_item_2, from, to);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, view, position, id) ->
                setTitle("Dial " + rows.get(position).get("code")));
    }
}
