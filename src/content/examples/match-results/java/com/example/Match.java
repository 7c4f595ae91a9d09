package com.example;

import java.util.List;

public record Match(String day, String time,
        String home, int homeGoals, String away, int awayGoals) {
    static List<Match> thisWeek() {
        return List.of(
            new Match("Monday", "19:45", "Port Ellery", 2, "Saltby Town", 1),
            new Match("Wednesday", "20:00", "Kelp Rovers", 0, "Dunmere", 0),
            new Match("Friday", "19:30", "Gull Island", 1, "Old Quay", 4),
            new Match("Saturday", "12:30", "Marram City", 3, "Northlight", 2),
            new Match("Saturday", "15:00", "Saltby Town", 1, "Dunmere", 1),
            new Match("Sunday", "14:00", "Old Quay", 0, "Port Ellery", 2),
            new Match("Sunday", "16:30", "Northlight", 5, "Kelp Rovers", 3));
    }
}
