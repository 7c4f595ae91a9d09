package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.SimpleAdapter;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] from = {"title"};
        int[] to = {R.id.title};
        SimpleAdapter adapter = new SimpleAdapter(
                this, Episodes.all(), R.layout.row_episode, from, to);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }
}
