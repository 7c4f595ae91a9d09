package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;

public class MainActivity extends Activity {
    private Results results;
    private RunnerAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        results = new Results(this);
        adapter = new RunnerAdapter(this, results.fastestFirst());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        results.close();
        super.onDestroy();
    }
}
