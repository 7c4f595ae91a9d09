package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        SongAdapter adapter = new SongAdapter(this, Song.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        list.setOnItemClickListener((parent, row, position, id) -> {
            adapter.getItem(position).votes++;
            adapter.notifyDataSetChanged();
        });
    }
}
