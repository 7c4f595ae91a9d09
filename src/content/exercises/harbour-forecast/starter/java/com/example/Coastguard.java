package com.example;

import android.os.SystemClock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Stands in for a slow server, on which every third call fails. */
class Coastguard {
    private static final String[] HARBOURS = {"Fennmouth", "Gull Point",
        "Marlow Quay", "Saltwater", "Tern Island", "Whelk Bay"};
    private static int calls;

    static List<String> fetch() throws IOException {
        SystemClock.sleep(2000);
        if (++calls % 3 == 0) throw new IOException("No signal");
        List<String> reports = new ArrayList<>();
        for (int i = 0; i < HARBOURS.length; i++) {
            int knots = 5 + (calls * 7 + i * 11) % 24;
            reports.add(HARBOURS[i] + ": wind " + knots + " knots");
        }
        return reports;
    }
}
