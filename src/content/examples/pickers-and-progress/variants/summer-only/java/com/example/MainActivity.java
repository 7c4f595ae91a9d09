package com.example;

import android.app.DatePickerDialog;
import android.app.ProgressDialog;
import android.app.TimePickerDialog;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import android.view.View;
import android.widget.ProgressBar;
import android.widget.TextView;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;
import java.text.SimpleDateFormat;
import java.util.Calendar;
import java.util.Locale;

public class MainActivity extends AppCompatActivity {
    private final Calendar departure = Calendar.getInstance();
    private final Handler handler = new Handler(Looper.getMainLooper());

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        departure.set(2030, Calendar.JUNE, 14, 9, 30);
        showDeparture();

        findViewById(R.id.date).setOnClickListener(v -> askDate());
        findViewById(R.id.time).setOnClickListener(v -> askTime());
        findViewById(R.id.book).setOnClickListener(v -> book());
        findViewById(R.id.download).setOnClickListener(v -> download(0));
    }

    private void askDate() {
        DatePickerDialog dialog = new DatePickerDialog(this,
                (picker, year, month, day) -> {
                    Log.d("Ferry", "month is " + month);
                    departure.set(year, month, day);
                    showDeparture();
                },
                departure.get(Calendar.YEAR),
                departure.get(Calendar.MONTH),
                departure.get(Calendar.DAY_OF_MONTH));
        Calendar limit = Calendar.getInstance();
        limit.set(2030, Calendar.JULY, 1);
        dialog.getDatePicker().setMinDate(limit.getTimeInMillis());
        limit.set(2030, Calendar.AUGUST, 31);
        dialog.getDatePicker().setMaxDate(limit.getTimeInMillis());
        dialog.show();
    }

    private void askTime() {
        new TimePickerDialog(this, (picker, hour, minute) -> {
                    departure.set(Calendar.HOUR_OF_DAY, hour);
                    departure.set(Calendar.MINUTE, minute);
                    showDeparture();
                },
                departure.get(Calendar.HOUR_OF_DAY),
                departure.get(Calendar.MINUTE),
                false).show();
    }

    // Nothing else can be touched until the dialog goes.
    private void book() {
        ProgressDialog dialog =
                ProgressDialog.show(this, null, "Finding you a seat");
        handler.postDelayed(() -> {
            dialog.dismiss();
            Toast.makeText(this, "Booked", Toast.LENGTH_SHORT).show();
        }, 3000);
    }

    // A bar in the layout leaves the rest of the screen in use.
    private void download(int percent) {
        ProgressBar bar = findViewById(R.id.progress);
        bar.setVisibility(View.VISIBLE);
        bar.setProgress(percent);
        findViewById(R.id.download).setEnabled(percent == 100);
        if (percent < 100) {
            handler.postDelayed(() -> download(percent + 5), 200);
        }
    }

    private void showDeparture() {
        show(R.id.date, "EEEE d MMMM yyyy");
        show(R.id.time, "h:mm a");
    }

    private void show(int id, String pattern) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
        TextView view = findViewById(id);
        view.setText(format.format(departure.getTime()));
    }
}
