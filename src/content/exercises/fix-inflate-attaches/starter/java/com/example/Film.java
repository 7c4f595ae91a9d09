package com.example;

import java.util.List;

public class Film {
    final String time;
    final String title;

    Film(String time, String title) {
        this.time = time;
        this.title = title;
    }

    static List<Film> all() {
        return List.of(
            new Film("17:15", "The Paper Lighthouse"),
            new Film("18:00", "Nine Days of Rain"),
            new Film("18:45", "A Fox in the Library"),
            new Film("19:30", "Last Train to Vigo"),
            new Film("20:40", "The Quiet Orbit"),
            new Film("22:10", "Midnight at the Lido"));
    }
}
