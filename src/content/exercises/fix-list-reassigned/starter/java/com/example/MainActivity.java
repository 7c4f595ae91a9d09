package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import java.util.List;

public class MainActivity extends Activity {
    private List<String> dishes;
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        dishes = Kitchen.today();
        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, dishes);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.today).setOnClickListener(
                button -> show("Today", Kitchen.today()));
        findViewById(R.id.tomorrow).setOnClickListener(
                button -> show("Tomorrow", Kitchen.tomorrow()));
    }

    private void show(String day, List<String> menu) {
        TextView heading = findViewById(R.id.heading);
        heading.setText(day + "'s lunch");
        dishes = menu;
        adapter.notifyDataSetChanged();
    }
}
