package com.example;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;

public record Day(String date, int steps) {
    static List<Day> year() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("EEE d MMM");
        LocalDate first = LocalDate.of(2025, 1, 1);
        List<Day> days = new ArrayList<>();
        for (int i = 0; i < 365; i++) {
            // Made-up figures, with a long walk every fifth day.
            int steps = (i % 5 == 1 ? 10_400 : 4_200) + i * 737 % 4_900;
            days.add(new Day(first.plusDays(i).format(format), steps));
        }
        return days;
    }
}
