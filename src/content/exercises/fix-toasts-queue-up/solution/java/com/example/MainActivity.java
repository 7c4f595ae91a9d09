package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ProgressBar;
import android.widget.Toast;

public class MainActivity extends Activity {
    private static final int LOUDEST = 20;

    private int volume = 4;
    private ProgressBar level;
    private Toast lastToast;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        level = findViewById(R.id.level);
        level.setMax(LOUDEST);
        level.setProgress(volume);
        findViewById(R.id.softer).setOnClickListener(button -> change(-1));
        findViewById(R.id.louder).setOnClickListener(button -> change(1));
    }

    private void change(int step) {
        volume = Math.max(0, Math.min(LOUDEST, volume + step));
        level.setProgress(volume);
        announce("Volume " + volume);
    }

    private void announce(String message) {
        if (lastToast != null) {
            lastToast.cancel();
        }
        lastToast = Toast.makeText(this, message, Toast.LENGTH_SHORT);
        lastToast.show();
    }
}
