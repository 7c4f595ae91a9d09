package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, Station.onAir()));

        TextView playing = findViewById(R.id.playing);
        list.setOnItemClickListener((parent, row, position, id) -> {
            Station station = (Station) parent.getItemAtPosition(position);
            playing.setText("Playing " + station.name());
            Log.d("Radio", "click at " + position);
        });

        list.setOnItemLongClickListener((parent, row, position, id) -> {
            Station station = (Station) parent.getItemAtPosition(position);
            Toast.makeText(this, station.about(), Toast.LENGTH_SHORT).show();
            Log.d("Radio", "long click at " + position);
            return false;
        });
    }
}
