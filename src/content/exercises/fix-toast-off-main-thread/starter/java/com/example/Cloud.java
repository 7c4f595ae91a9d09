package com.example;

import android.os.SystemClock;

/** Stands in for a server. An upload takes a little over a second. */
public class Cloud {
    private int uploads = 0;

    /** Returns how many photos were new. */
    int upload() {
        SystemClock.sleep(1200);
        uploads++;
        return uploads == 1 ? 48 : 3;
    }
}
