package com.example;

import java.util.ArrayList;
import java.util.List;

public class Train {
    final String time;
    final String town;
    final String platform;

    Train(String time, String town, String platform) {
        this.time = time;
        this.town = town;
        this.platform = platform;
    }

    private static final String[] TOWNS = {
        "Ashcombe", "Port Ellery", "Kestrel Bay", "Marlbridge",
        "North Fenwick", "Oakhaven", "St Brannock"
    };

    /** A train every ten minutes from six in the morning. */
    static List<Train> today() {
        List<Train> trains = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            String time = String.format("%02d:%02d", 6 + i / 6, i % 6 * 10);
            String town = TOWNS[i % TOWNS.length];
            trains.add(new Train(time, town, "" + (1 + i * 3 % 5)));
        }
        return trains;
    }
}
