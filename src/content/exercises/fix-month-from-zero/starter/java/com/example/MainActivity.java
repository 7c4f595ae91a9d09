package com.example;

import android.app.Activity;
import android.app.DatePickerDialog;
import android.os.Bundle;
import android.widget.TextView;

public class MainActivity extends Activity {
    private final Booking booking = new Booking(2027, 3, 9);
    private TextView date;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        date = findViewById(R.id.date);
        date.setText(booking.toString());
        findViewById(R.id.change).setOnClickListener(button -> chooseDate());
    }

    private void chooseDate() {
        new DatePickerDialog(this, (picker, year, month, day) -> {
            booking.moveTo(year, month, day);
            date.setText(booking.toString());
        }, booking.year, booking.month, booking.day).show();
    }
}
