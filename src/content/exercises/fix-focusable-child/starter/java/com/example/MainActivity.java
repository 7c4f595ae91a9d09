package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        EpisodeAdapter adapter = new EpisodeAdapter(this, Episode.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String message = "Playing " + adapter.getItem(position).title;
            Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
        });
    }
}
