package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import android.widget.Toast;
import java.util.HashSet;
import java.util.Set;

public class MainActivity extends Activity {
    private static final String[] SEEDS = {
        "Runner beans", "Beetroot", "Rainbow chard", "Sweet peas",
        "Butternut squash", "Radishes", "Curly kale", "Sunflowers",
    };

    private final Set<String> order = new HashSet<>();

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        TextView total = findViewById(R.id.total);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, SEEDS));
        list.setOnItemClickListener((parent, row, position, id) -> {
            toggle(SEEDS[position]);
            total.setText("Packets in your order: " + order.size());
        });
    }

    private void toggle(String seed) {
        if (order.contains(seed)) {
            order.remove(seed);
            Toast.makeText(this, seed + " removed", Toast.LENGTH_SHORT);
        } else {
            order.add(seed);
            Toast.makeText(this, seed + " added", Toast.LENGTH_SHORT);
        }
    }
}
