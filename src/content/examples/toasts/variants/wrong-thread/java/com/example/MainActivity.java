package com.example;

import android.os.Bundle;
import android.os.SystemClock;
import android.view.Gravity;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private Toast counter;
    private int laps;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        findViewById(R.id.save).setOnClickListener(v -> say("Saved"));
        findViewById(R.id.queue).setOnClickListener(v -> queueThree());
        findViewById(R.id.count).setOnClickListener(v -> count());
        findViewById(R.id.badge).setOnClickListener(v -> showBadge());
        findViewById(R.id.upload).setOnClickListener(v -> upload());
    }

    private void say(String text) {
        Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
    }

    private void queueThree() {
        say("Ready");
        say("Steady");
        say("Go");
    }

    // Cancelling the last toast keeps the new one from waiting behind it.
    private void count() {
        if (counter != null) {
            counter.cancel();
        }
        laps++;
        counter = Toast.makeText(this, "Lap " + laps, Toast.LENGTH_SHORT);
        counter.show();
    }

    private void showBadge() {
        Toast toast = new Toast(this);
        toast.setView(
                getLayoutInflater().inflate(R.layout.toast_badge, null));
        toast.setGravity(Gravity.CENTER, 0, 0);
        toast.setDuration(Toast.LENGTH_LONG);
        toast.show();
    }

    private void upload() {
        new Thread(() -> {
            SystemClock.sleep(1000);
            say("Uploaded");
        }).start();
    }
}
