package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import android.widget.ListView;
import java.util.List;

public class MainActivity extends Activity {
    private final Handler handler = new Handler(Looper.getMainLooper());
    private final List<Tray> trays = Tray.inTheOven();
    private TrayAdapter adapter;
    private int ticks;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        adapter = new TrayAdapter(this, trays);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        handler.postDelayed(this::tick, 1000);
    }

    private void tick() {
        for (Tray tray : trays) {
            if (tray.left > 0) tray.left--;
        }
        adapter.notifyDataSetChanged();
        Log.d("Oven", "tick " + ++ticks);
        handler.postDelayed(this::tick, 1000);
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
    }
}
