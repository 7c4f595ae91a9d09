package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        List<String> tasks = new ArrayList<>(List.of("Rename", "Add", "Notify", "Set the adapter again"));
        ArrayAdapter<String> adapter = new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, tasks);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            if (position == 0) tasks.set(0, "Renamed");
            if (position == 1) tasks.add("Added");
            if (position == 2) adapter.notifyDataSetChanged();
            if (position == 3) list.setAdapter(adapter);
        });
    }
}
