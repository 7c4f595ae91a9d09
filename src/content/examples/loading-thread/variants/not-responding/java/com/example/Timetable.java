package com.example;

import android.os.SystemClock;
import java.util.Arrays;
import java.util.List;

/** Stands in for a slow server. */
class Timetable {
    private static final String[][] DEPARTURES = {
        {"08:04   Ashby Cross", "08:11   Fennmouth", "08:19   Kiln Lane",
            "08:26   Low Orchard", "08:32   Marlow Quay"},
        {"08:40   Saltwater", "08:47   Thorne Bridge", "08:55   Wren Hill",
            "09:02   Copper Halt", "09:10   Dunmore"}
    };
    static final int PAGES = DEPARTURES.length;

    static List<String> fetch(int page) {
        SystemClock.sleep(5000);
        return Arrays.asList(DEPARTURES[page]);
    }
}
