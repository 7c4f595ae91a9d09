package com.example;

import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import android.widget.TextView;
import java.util.Locale;

// Counts down from 25 minutes. There is nothing to change here.
class Session {
    private final Handler handler = new Handler(Looper.getMainLooper());
    private final TextView clock;
    private final TextView status;
    private int seconds = 25 * 60;

    Session(TextView clock, TextView status) {
        this.clock = clock;
        this.status = status;
    }

    void resume() {
        enter("Focusing");
        tick();
    }

    void pause() {
        enter("Paused");
    }

    void end() {
        enter("Ended");
    }

    private void enter(String state) {
        handler.removeCallbacksAndMessages(null);
        status.setText(state);
        Log.d("Session", state);
    }

    private void tick() {
        clock.setText(String.format(
                Locale.US, "%d:%02d", seconds / 60, seconds % 60));
        if (seconds == 0) {
            end();
            return;
        }
        handler.postDelayed(() -> {
            seconds--;
            tick();
        }, 1000);
    }
}
