package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        Item[] basics = {
            new Item("Passport", 1), new Item("Socks", 5),
            new Item("T-shirts", 4), new Item("Charger", 1)
        };
        ListView list = findViewById(R.id.list);
        List<Item> items = new ArrayList<>(Arrays.asList(basics));
        ArrayAdapter<Item> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, items);
        list.setAdapter(adapter);

        findViewById(R.id.beach).setOnClickListener(v -> {
            Item towels = new Item("Towels", 2);
            adapter.add(towels);
        });
    }
}
