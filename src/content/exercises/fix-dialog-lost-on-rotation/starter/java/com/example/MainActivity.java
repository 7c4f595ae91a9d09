package com.example;

import android.os.Bundle;
import android.widget.TextView;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private int paidUntil = 14;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        if (savedInstanceState != null) {
            paidUntil = savedInstanceState.getInt("paidUntil");
        }
        showTime();
        findViewById(R.id.longer).setOnClickListener(button -> offerHour());
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
        super.onSaveInstanceState(state);
        state.putInt("paidUntil", paidUntil);
    }

    private void offerHour() {
        new AlertDialog.Builder(this)
                .setTitle("Add an hour?")
                .setMessage("It costs £1.80.")
                .setNegativeButton("Not now", null)
                .setPositiveButton("Pay", (dialog, which) -> addHour())
                .show();
    }

    private void addHour() {
        paidUntil = (paidUntil + 1) % 24;
        showTime();
    }

    private void showTime() {
        TextView time = findViewById(R.id.time);
        time.setText(paidUntil + ":30");
    }
}
