package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;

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
        // Show the basics in the list.

        findViewById(R.id.beach).setOnClickListener(v -> {
            Item towels = new Item("Towels", 2);
            // Add the towels to the list.
        });
    }
}
