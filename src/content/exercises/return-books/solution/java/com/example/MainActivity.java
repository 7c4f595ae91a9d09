package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1);
        adapter.addAll("The Glass Ferry", "Winter Bees", "A Field of Clocks");

        ListView list = findViewById(R.id.list);
        View header = getLayoutInflater()
                .inflate(R.layout.header_loans, list, false);
        list.addHeaderView(header, null, false);
        list.setEmptyView(findViewById(R.id.empty));
        list.setAdapter(adapter);

        list.setOnItemClickListener((parent, row, position, id) -> {
            String book = (String) parent.getItemAtPosition(position);
            adapter.remove(book);
            Toast.makeText(this, "Returned " + book, Toast.LENGTH_SHORT)
                    .show();
        });
    }
}
