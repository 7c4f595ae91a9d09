package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;
import java.io.IOException;
import java.util.List;

public class MainActivity extends Activity {
    private ArrayAdapter<String> adapter;
    private View busy;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        busy = findViewById(R.id.busy);
        adapter = new ArrayAdapter<>(this, R.layout.row_report);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        findViewById(R.id.refresh).setOnClickListener(v -> refresh());
    }

    private void refresh() {
        busy.setVisibility(View.VISIBLE);
        new Thread(() -> {
            try {
                List<String> reports = Coastguard.fetch();
                runOnUiThread(() -> show(reports));
            } catch (IOException e) {
                runOnUiThread(() -> fail(e.getMessage()));
            }
        }).start();
    }

    private void show(List<String> reports) {
        busy.setVisibility(View.INVISIBLE);
        adapter.clear();
        adapter.addAll(reports);
    }

    private void fail(String reason) {
        busy.setVisibility(View.INVISIBLE);
        Toast.makeText(this, reason, Toast.LENGTH_SHORT).show();
    }
}
