package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Trail> trails = Trail.all();
        ListView list = findViewById(R.id.list);
        list.setAdapter(new TrailAdapter(this, trails));

        // The same class as the rows, with no adapter in sight.
        TrailView chosen = findViewById(R.id.chosen);
        chosen.bind(trails.get(0));
        list.setOnItemClickListener((parent, row, position, id) ->
                chosen.bind(trails.get(position)));
    }
}
