package com.example;

import android.content.Context;
import android.view.Gravity;
import android.view.LayoutInflater;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.TextView;

public class TrailView extends LinearLayout {
    private final ImageView peak;
    private final TextView name;
    private final TextView grade;
    private final TextView length;

    /** For Java: new TrailView(context). */
    public TrailView(Context context) {
        super(context);
        setGravity(Gravity.CENTER_VERTICAL);
        // true: the children become this view's own.
        LayoutInflater.from(context).inflate(R.layout.view_trail, this, true);
        peak = findViewById(R.id.peak);
        name = findViewById(R.id.name);
        grade = findViewById(R.id.grade);
        length = findViewById(R.id.length);
    }

    public void bind(Trail trail) {
        peak.setBackgroundColor(trail.isHard() ? 0xFFB4492D : 0xFF3F7D5C);
        name.setText(trail.name);
        grade.setText(trail.isHard() ? "A full day" : "An easy walk");
        length.setText(trail.kilometres + " km");
    }
}
