package com.example.app;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    // Change anything. The app runs again when you pause.
    private final String[] fruit = {
        "Apple", "Apricot", "Banana", "Blueberry", "Cherry", "Date",
        "Fig", "Grape", "Guava", "Kiwi", "Lemon", "Lychee",
        "Mango", "Melon", "Orange", "Papaya", "Peach", "Pear",
        "Pineapple", "Plum", "Quince", "Raspberry"
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, fruit);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String text = "You chose " + adapter.getItem(position);
            Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
        });
    }
}
