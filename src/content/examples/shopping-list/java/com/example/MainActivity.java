package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.EditText;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<String> items = new ArrayList<>(List.of("Coffee", "Lemons"));
        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, items);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.add).setOnClickListener(v -> addTypedItem());
        findViewById(R.id.pancakes).setOnClickListener(
                v -> adapter.addAll("Flour", "Eggs", "Milk"));
        findViewById(R.id.clear).setOnClickListener(v -> adapter.clear());
    }

    private void addTypedItem() {
        EditText field = findViewById(R.id.item);
        String item = field.getText().toString().trim();
        if (!item.isEmpty()) {
            adapter.add(item);
            field.setText("");
        }
    }
}
