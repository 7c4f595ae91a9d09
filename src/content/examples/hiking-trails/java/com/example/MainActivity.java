package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import java.util.Comparator;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        TrailAdapter adapter = new TrailAdapter(this, Trail.nearby());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.easiest).setOnClickListener(
                v -> adapter.sort(Comparator.comparing(Trail::climb)));
        findViewById(R.id.by_name).setOnClickListener(
                v -> adapter.sort(Comparator.comparing(Trail::name)));
    }
}
