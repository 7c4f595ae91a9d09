package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    private static final String[] WALKS = {
        "Raven Crag, 6 km", "Larch Ridge, 11 km", "The Three Tarns, 14 km",
        "Miners' Track, 8 km", "Heather Knott, 5 km", "High Saddle, 17 km",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(this, R.layout.row_walk, WALKS));
    }
}
