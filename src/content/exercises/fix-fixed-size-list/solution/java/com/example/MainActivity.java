package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.EditText;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] family = {"Aunt Rosa", "Uncle Femi", "Cousin Lin"};
        List<String> guests = new ArrayList<>(Arrays.asList(family));
        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, guests);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            adapter.remove(adapter.getItem(position));
            return true;
        });

        EditText name = findViewById(R.id.name);
        findViewById(R.id.invite).setOnClickListener(button -> {
            String guest = name.getText().toString().trim();
            if (!guest.isEmpty()) {
                adapter.add(guest);
                name.setText("");
            }
        });
    }
}
