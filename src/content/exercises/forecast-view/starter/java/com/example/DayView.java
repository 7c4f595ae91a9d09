package com.example;

import android.content.Context;
import android.util.AttributeSet;
import android.widget.FrameLayout;

public class DayView extends FrameLayout {
    public DayView(Context context) {
        this(context, null);
    }

    public DayView(Context context, AttributeSet attrs) {
        super(context, attrs);
        // Build the children here.
    }

    public void bind(Day day) {
        // Show the day here.
    }
}
