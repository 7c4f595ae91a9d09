package com.example;

import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    private ArrayAdapter<String> adapter;
    private View load;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        adapter = new ArrayAdapter<>(this, R.layout.row_departure);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        load = findViewById(R.id.load);
        load.setOnClickListener(v -> {
            load.setEnabled(false);
            adapter.clear();
            new Thread(this::fetchPages, "loader").run();
        });
    }

    // Runs on the worker, which may wait but must not touch the list.
    private void fetchPages() {
        for (int page = 0; page < Timetable.PAGES; page++) {
            List<String> rows = Timetable.fetch(page);
            runOnUiThread(() -> adapter.addAll(rows));
        }
        runOnUiThread(this::finishLoading);
    }

    private void finishLoading() {
        load.setEnabled(true);
        String text = adapter.getCount() + " departures";
        Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
    }
}
