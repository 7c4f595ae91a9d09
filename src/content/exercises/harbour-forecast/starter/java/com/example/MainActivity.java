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
        try {
            List<String> reports = Coastguard.fetch();
            adapter.clear();
            adapter.addAll(reports);
        } catch (IOException e) {
            Toast.makeText(this, e.getMessage(), Toast.LENGTH_SHORT).show();
        }
        busy.setVisibility(View.INVISIBLE);
    }
}
