package com.example;

import android.graphics.Color;
import android.view.View;
import android.widget.TextView;

/** Marks a row view for life, so that you can follow it. */
class Badges {
    private static final String[] COLORS = {
        "#C62828", "#1565C0", "#2E7D32", "#6A1B9A", "#B45309", "#00796B",
        "#AD1457", "#283593", "#5D4037", "#0277BD", "#556B14", "#455A64"
    };

    static void stamp(View row, int number) {
        TextView badge = row.findViewById(R.id.badge);
        badge.setText("View " + number);
        String color = COLORS[(number - 1) % COLORS.length];
        badge.setBackgroundColor(Color.parseColor(color));
    }
}
