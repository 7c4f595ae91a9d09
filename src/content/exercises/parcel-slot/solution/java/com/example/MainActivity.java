package com.example;

import android.app.Activity;
import android.app.DatePickerDialog;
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
        new DatePickerDialog(this, (picker, newYear, newMonth, newDay) -> {
            year = newYear;
            month = newMonth + 1;
            day = newDay;
            showSlot();
        }, year, month - 1, day).show();
    }

    private void askTime() {
        new TimePickerDialog(this, (picker, newHour, newMinute) -> {
            hour = newHour;
            minute = newMinute;
            showSlot();
        }, hour, minute, true).show();
    }

    private void confirm() {
        setBusy(true);
        handler.postDelayed(() -> {
            setBusy(false);
            show(R.id.status, "Confirmed. See you then!");
        }, 2000);
    }

    private void setBusy(boolean isBusy) {
        findViewById(R.id.confirm).setEnabled(!isBusy);
        findViewById(R.id.busy)
                .setVisibility(isBusy ? View.VISIBLE : View.GONE);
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
