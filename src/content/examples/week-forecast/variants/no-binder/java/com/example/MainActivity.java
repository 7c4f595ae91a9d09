package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ListView;
import android.widget.ProgressBar;
import android.widget.SimpleAdapter;
import android.widget.TextView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] from = {"icon", "day", "high", "rain"};
        int[] to = {R.id.icon, R.id.day, R.id.high, R.id.rain};
        SimpleAdapter adapter = new SimpleAdapter(
                this, Forecast.week(), R.layout.row_day, from, to);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }

    private boolean bind(View view, Object value, String text) {
        if (view.getId() == R.id.rain) {
            ((ProgressBar) view).setProgress((Integer) value);
            return true;
        }
        if (view.getId() == R.id.high) {
            ((TextView) view).setText(text + "°");
            return true;
        }
        return false; // Not ours, so the adapter binds it.
    }
}
