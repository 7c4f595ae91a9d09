package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private static final String[] SOUNDS = {
        "Birdsong", "Chimes", "Harp", "Rain"};
    private static final String[] DAYS = {
        "Monday", "Tuesday", "Wednesday", "Thursday", "Friday",
        "Saturday", "Sunday"};

    private int sound = 1;
    private boolean[] days = {true, false, true, false, false, false, false};

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        findViewById(R.id.sound).setOnClickListener(v -> askSound());
        findViewById(R.id.repeat).setOnClickListener(v -> askDays());
        showAlarm();
    }

    private void askSound() {
        new AlertDialog.Builder(this)
                .setTitle("Sound")
                .setSingleChoiceItems(SOUNDS, sound, null)
                .setPositiveButton("OK", (dialog, which) -> {
                    ListView list = ((AlertDialog) dialog).getListView();
                    sound = list.getCheckedItemPosition();
                    showAlarm();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void askDays() {
        boolean[] draft = days.clone();
        new AlertDialog.Builder(this)
                .setTitle("Repeat")
                .setMultiChoiceItems(DAYS, draft,
                        (dialog, which, isOn) -> draft[which] = isOn)
                .setPositiveButton("OK", (dialog, which) -> {
                    days = draft;
                    showAlarm();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void showAlarm() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < DAYS.length; i++) {
            if (days[i]) {
                names.add(DAYS[i].substring(0, 3));
            }
        }
        TextView soundView = findViewById(R.id.sound);
        TextView repeatView = findViewById(R.id.repeat);
        soundView.setText(SOUNDS[sound]);
        repeatView.setText(
                names.isEmpty() ? "Never" : String.join(", ", names));
    }
}
