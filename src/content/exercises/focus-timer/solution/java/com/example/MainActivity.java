package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;

public class MainActivity extends Activity {
    private Session session;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        session = new Session(
                findViewById(R.id.clock), findViewById(R.id.status));
        session.resume();
        findViewById(R.id.give_up).setOnClickListener(v -> giveUp());
    }

    private void giveUp() {
        session.pause();
        new AlertDialog.Builder(this)
                .setTitle("End this session?")
                .setPositiveButton("End", (dialog, which) -> session.end())
                .setNegativeButton("Keep going", (dialog, which) ->
                        session.resume())
                .setOnCancelListener(dialog -> session.resume())
                .show();
    }
}
