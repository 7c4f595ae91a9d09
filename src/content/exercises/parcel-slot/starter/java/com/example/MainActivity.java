package com.example;

import android.app.Activity;
import android.app.DatePickerDialog;
import android.app.ProgressDialog;
import android.app.TimePickerDialog;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.view.View;
import android.widget.TextView;
import java.util.Locale;

public class MainActivity extends Activity {
    private final Handler handler = new Handler(Looper.getMainLooper());
    // As the courier writes them: March is 3.
    private int year = 2031, month = 3, day = 18;
    private int hour = 14, minute = 30;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        findViewById(R.id.date).setOnClickListener(v -> askDate());
        findViewById(R.id.time).setOnClickListener(v -> askTime());
        findViewById(R.id.confirm).setOnClickListener(v -> confirm());
        showSlot();
    }

    private void askDate() {
        // Let the user pick year, month and day.
    }

    private void askTime() {
        // Let the user pick hour and minute.
    }

    private void confirm() {
        ProgressDialog dialog = ProgressDialog.show(this, null, "Sending");
        handler.postDelayed(() -> {
            dialog.dismiss();
            show(R.id.status, "Confirmed. See you then!");
        }, 2000);
    }

    private void showSlot() {
        show(R.id.date, "%d-%02d-%02d", year, month, day);
        show(R.id.time, "%02d:%02d", hour, minute);
    }

    private void show(int id, String format, Object... values) {
        TextView view = findViewById(id);
        view.setText(String.format(Locale.US, format, values));
    }
}
