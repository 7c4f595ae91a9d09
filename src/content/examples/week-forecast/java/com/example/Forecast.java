package com.example;

import java.util.List;
import java.util.Map;

public class Forecast {
    static List<Map<String, Object>> week() {
        return List.of(
            day("Monday", R.drawable.rain, 9, 90),
            day("Tuesday", R.drawable.cloud, 11, 40),
            day("Wednesday", R.drawable.sun, 14, 5),
            day("Thursday", R.drawable.sun, 16, 10),
            day("Friday", R.drawable.cloud, 13, 35),
            day("Saturday", R.drawable.rain, 10, 75),
            day("Sunday", R.drawable.rain, 8, 100));
    }

    private static Map<String, Object> day(
            String name, int icon, int high, int rain) {
        return Map.of("day", name, "icon", icon, "high", high, "rain", rain);
    }
}
