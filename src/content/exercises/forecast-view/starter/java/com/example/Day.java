package com.example;

import java.util.ArrayList;
import java.util.List;

public class Day {
    final String date;
    final String sky;
    final int high;

    Day(String date, String sky, int high) {
        this.date = date;
        this.sky = sky;
        this.high = high;
    }

    private static final String[] SKIES = {
        "Sunny", "Light cloud", "Showers", "Windy", "Morning fog"
    };

    static List<Day> forecast() {
        List<Day> days = new ArrayList<>();
        for (int i = 0; i < 31; i++) {
            String sky = SKIES[i % SKIES.length];
            days.add(new Day((i + 1) + " May", sky, 14 + i * 4 % 9));
        }
        return days;
    }
}
