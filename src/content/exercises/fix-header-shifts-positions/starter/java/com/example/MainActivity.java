package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    private static final String[] DRINKS = {
        "Espresso", "Flat white", "Cappuccino", "Mocha", "Chai latte",
        "Mint tea", "Hot chocolate",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.addHeaderView(
                getLayoutInflater().inflate(R.layout.header, list, false));
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, DRINKS));

        list.setOnItemClickListener((parent, row, position, id) -> {
            order(DRINKS[position]);
        });
    }

    private void order(String drink) {
        Toast.makeText(this, "Ordered: " + drink, Toast.LENGTH_SHORT).show();
    }
}
