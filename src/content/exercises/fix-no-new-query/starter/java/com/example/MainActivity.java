package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;

public class MainActivity extends Activity {
    private JobHelper jobs;
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        jobs = new JobHelper(this);
        adapter = new SimpleCursorAdapter(
                this, R.layout.row_job, jobs.newestFirst(),
                new String[] {"_id", "work"},
                new int[] {R.id.number, R.id.work}, 0);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            jobs.finish(id);
            refresh();
        });

        EditText newJob = findViewById(R.id.new_job);
        findViewById(R.id.add).setOnClickListener(button -> {
            if (newJob.length() > 0) {
                jobs.add(newJob.getText().toString());
                newJob.setText("");
                refresh();
            }
        });
    }

    private void refresh() {
        adapter.notifyDataSetChanged();
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        super.onDestroy();
    }
}
