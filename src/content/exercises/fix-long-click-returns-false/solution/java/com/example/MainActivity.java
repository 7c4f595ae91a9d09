package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import android.widget.Toast;

public class MainActivity extends Activity {
    private static final String[] STATIONS = {
        "Harbour FM", "Jazz Cellar", "City Talk", "Radio Nocturne",
        "Sunrise Classics", "The Folk Barn", "Pulse 104", "Match Day Live",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        TextView playing = findViewById(R.id.playing);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, STATIONS));

        list.setOnItemClickListener((parent, row, position, id) -> {
            playing.setText("Playing " + STATIONS[position]);
        });
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            String message = "Your alarm will play " + STATIONS[position];
            Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
            return true;
        });
    }
}
