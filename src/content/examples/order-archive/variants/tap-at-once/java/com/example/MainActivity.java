package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ListView;
import android.widget.ProgressBar;
import android.widget.TextView;
import android.widget.Toast;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class MainActivity extends Activity {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private OrderDatabase database;
    private OrderLoader loader;
    private OrderLoader.Request tap;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new OrderDatabase(this);
        loader = new OrderLoader(database, worker);
        worker.execute(() -> {
            database.fill(rows -> runOnUiThread(() -> showProgress(rows)));
            int count = database.count();
            runOnUiThread(() -> showList(count));
        });
    }

    private void showProgress(int rows) {
        ProgressBar bar = findViewById(R.id.progress);
        bar.setProgress(100 * rows / OrderDatabase.TOTAL);
        TextView status = findViewById(R.id.status);
        status.setText(String.format("%,d orders written", rows));
    }

    private void showList(int count) {
        if (isDestroyed()) return;
        findViewById(R.id.filling).setVisibility(View.GONE);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new OrderAdapter(loader, count));
        Prefetcher prefetcher = new Prefetcher(loader);
        list.setOnScrollListener(prefetcher);
        list.setOnItemClickListener((parent, row, position, id) -> {
            prefetcher.cancel(); // A tap matters more than a guess.
            open((Order) parent.getItemAtPosition(position));
        });
        jumpOnClick(R.id.first, list, 0);
        jumpOnClick(R.id.middle, list, count / 2);
        jumpOnClick(R.id.last, list, count - 1);
    }

    private void jumpOnClick(int button, ListView list, int position) {
        findViewById(button).setOnClickListener(
                v -> list.setSelection(position));
    }

    private void open(Order order) {
        String text = order.title + ": " + order.item;
        Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
    }

    @Override
    protected void onDestroy() {
        worker.execute(database::close);
        worker.shutdown();
        super.onDestroy();
    }
}
