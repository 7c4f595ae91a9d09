package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.view.View;
import android.widget.EditText;
import android.widget.TextView;

public class MainActivity extends Activity {
    private int remaining = 501;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        findViewById(R.id.turn).setOnClickListener(button -> askForPoints());
    }

    private void askForPoints() {
        View form = getLayoutInflater().inflate(R.layout.dialog_turn, null);
        EditText points = form.findViewById(R.id.points);
        new AlertDialog.Builder(this)
                .setTitle("Your three darts")
                .setView(form)
                .setNegativeButton("Cancel", null)
                .setPositiveButton("Score", (dialog, which) -> {
                    score(points.getText().toString());
                })
                .show();
    }

    private void score(String typed) {
        int points = typed.isEmpty() ? 0 : Integer.parseInt(typed);
        if (points <= remaining) {
            remaining -= points;
        }
        TextView board = findViewById(R.id.remaining);
        board.setText(String.valueOf(remaining));
    }
}
