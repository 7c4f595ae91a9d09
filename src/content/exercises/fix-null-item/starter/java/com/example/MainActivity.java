package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] lines = new String[Results.STARTERS];
        for (int index = 0; index < Results.FINISHERS.length; index++) {
            lines[index] = (index + 1) + ". " + Results.FINISHERS[index];
        }

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, lines));
    }
}
