package com.example;

import android.content.Context;
import android.util.AttributeSet;
import android.view.LayoutInflater;
import android.widget.FrameLayout;
import android.widget.TextView;

public class DayView extends FrameLayout {
    private final TextView date;
    private final TextView sky;
    private final TextView high;

    public DayView(Context context) {
        this(context, null);
    }

    public DayView(Context context, AttributeSet attrs) {
        super(context, attrs);
        LayoutInflater.from(context).inflate(R.layout.row_day, this, true);
        date = findViewById(R.id.date);
        sky = findViewById(R.id.sky);
        high = findViewById(R.id.high);
    }

    public void bind(Day day) {
        date.setText(day.date);
        sky.setText(day.sky);
        high.setText(day.high + "°");
    }
}
