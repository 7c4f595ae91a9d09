package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private static final String[] NAMES = {
        "Brass sextant", "Ship's biscuit", "Diving helmet",
        "Figurehead", "Lighthouse lens",
    };
    private static final String[] STORIES = {
        "It guided the Merganser round Cape Horn eleven times.",
        "Baked in 1871, and no harder now than it was then.",
        "Worn by the crew who mended the harbour wall.",
        "Found in a garden, where it was holding up a washing line.",
        "It made one oil lamp visible for twenty miles.",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, NAMES));
        list.setOnItemClickListener((parent, row, position, id) -> {
            ExhibitDialog.newInstance(NAMES[position], STORIES[position])
                    .show(getSupportFragmentManager(), "exhibit");
        });
    }
}
