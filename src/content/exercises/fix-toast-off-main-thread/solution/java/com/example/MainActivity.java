package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.TextView;
import android.widget.Toast;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class MainActivity extends Activity {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Cloud cloud = new Cloud();
    private TextView status;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        status = findViewById(R.id.status);
        findViewById(R.id.back_up).setOnClickListener(button -> backUp());
    }

    private void backUp() {
        status.setText("Uploading…");
        worker.execute(() -> {
            int photos = cloud.upload();
            runOnUiThread(() -> report(photos + " photos backed up"));
            status.post(() -> status.setText("All safe"));
        });
    }

    private void report(String message) {
        Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
    }

    @Override
    protected void onDestroy() {
        worker.shutdown();
        super.onDestroy();
    }
}
