package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.TextView;

public class MainActivity extends Activity {
    private TextView clock;
    private int ticks;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        clock = new TextView(this);
        setContentView(clock);
        tick();
    }

    private void tick() {
        clock.setText("Tick " + ticks++);
        clock.postDelayed(this::tick, 16);
    }
}
