package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.widget.TextView;

public class MainActivity extends Activity {
    private static final String[] TIMES = {
        "15 minutes", "30 minutes", "An hour", "This chapter",
    };

    private TextView timer;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        timer = findViewById(R.id.timer);
        findViewById(R.id.sleep).setOnClickListener(button -> chooseTime());
    }

    private void chooseTime() {
        new AlertDialog.Builder(this)
                .setTitle("Sleep timer")
                .setMessage("Stop reading after")
                .setItems(TIMES, (dialog, which) -> {
                    timer.setText("Timer: " + TIMES[which]);
                })
                .setNegativeButton("Cancel", null)
                .show();
    }
}
