package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.LruCache;
import android.widget.ListView;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class MainActivity extends Activity {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private ScanDatabase database;
    private ScanAdapter adapter;
    private ListView list;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new ScanDatabase(this);
        adapter = new ScanAdapter(database, worker);
        list = findViewById(R.id.list);
        list.setAdapter(adapter);
        refresh();

        findViewById(R.id.arrive).setOnClickListener(v -> {
            worker.execute(database::addThree);
            refresh();
        });
    }

    private void refresh() {
        int first = list.getFirstVisiblePosition();
        int last = list.getLastVisiblePosition();
        worker.execute(() -> {
            int count = database.count();
            LruCache<Integer, String> cache = new LruCache<>(100);
            for (int i = first; i <= last && i < count; i++) {
                cache.put(i, database.scanAt(i));
            }
            runOnUiThread(() -> adapter.replace(count, cache));
        });
    }

    @Override
    protected void onDestroy() {
        worker.execute(database::close);
        worker.shutdown();
        super.onDestroy();
    }
}
