package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;

public class MainActivity extends Activity {
    private static final String[] ENGLISH = {
        "Good morning", "Thank you", "Excuse me", "How much is it?",
        "Where is the station?", "The bill, please", "See you tomorrow",
    };
    private static final String[] ITALIAN = {
        "Buongiorno", "Grazie", "Mi scusi", "Quanto costa?",
        "Dov'è la stazione?", "Il conto, per favore", "A domani",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setUpList();
        setContentView(R.layout.activity_main);
    }

    private void setUpList() {
        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, ENGLISH));
        list.setOnItemClickListener((parent, row, position, id) -> {
            TextView translation = findViewById(R.id.translation);
            translation.setText(ITALIAN[position]);
        });
    }
}
