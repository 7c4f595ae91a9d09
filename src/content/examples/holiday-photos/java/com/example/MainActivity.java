package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.GridView;
import android.widget.ListView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        PhotoAdapter adapter = new PhotoAdapter(this, Photo.album());

        GridView grid = findViewById(R.id.grid);
        ListView list = findViewById(R.id.list);
        grid.setAdapter(adapter);
        list.setAdapter(adapter);

        grid.setOnItemClickListener((parent, cell, position, id) ->
                adapter.remove(adapter.getItem(position)));
    }
}
