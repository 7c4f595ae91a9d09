package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private final List<String> drinks = new ArrayList<>();
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        drinks.add("Breakfast tea, 300 ml");
        drinks.add("Orange juice, 200 ml");
        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, drinks);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String drink = drinks.get(position);
            Toast.makeText(this, drink, Toast.LENGTH_SHORT).show();
        });

        findViewById(R.id.add).setOnClickListener(button -> addGlass());
        findViewById(R.id.undo).setOnClickListener(button -> undo());
    }

    private void addGlass() {
        drinks.add("Glass of water, 250 ml");
    }

    private void undo() {
        if (!drinks.isEmpty()) {
            drinks.remove(drinks.size() - 1);
        }
    }
}
