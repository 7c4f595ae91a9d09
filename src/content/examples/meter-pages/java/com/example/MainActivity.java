package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.os.Bundle;
import android.os.SystemClock;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import android.widget.TextView;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

public class MainActivity extends Activity {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private Readings readings;
    private SimpleCursorAdapter adapter;
    private int offset = 900_000;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        readings = new Readings(this);
        adapter = new SimpleCursorAdapter(this, R.layout.row_reading, null,
                new String[] {"_id", "watts"},
                new int[] {R.id.number, R.id.watts}, 0);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        // Lets the screen appear before the table is written.
        worker.execute(() -> SystemClock.sleep(100));
        load(() -> readings.pageAt(offset));

        findViewById(R.id.by_offset).setOnClickListener(v -> {
            offset += 10;
            load(() -> readings.pageAt(offset));
        });
        findViewById(R.id.by_key).setOnClickListener(v -> {
            offset += 10;
            long lastId = adapter.getItemId(adapter.getCount() - 1);
            load(() -> readings.pageAfter(lastId));
        });
    }

    private void load(Supplier<Cursor> query) {
        enableButtons(false);
        worker.execute(() -> {
            Cursor page = query.get();
            runOnUiThread(() -> show(page));
        });
    }

    private void show(Cursor page) {
        adapter.changeCursor(page);
        TextView status = findViewById(R.id.status);
        status.setText(String.format("Page %,d of 100,000", offset / 10 + 1));
        enableButtons(page.getCount() > 0);
    }

    private void enableButtons(boolean enabled) {
        findViewById(R.id.by_offset).setEnabled(enabled);
        findViewById(R.id.by_key).setEnabled(enabled);
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        worker.execute(readings::close);
        worker.shutdown();
        super.onDestroy();
    }
}
