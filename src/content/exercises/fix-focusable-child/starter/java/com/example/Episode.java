package com.example;

import java.util.List;

public class Episode {
    final String title;
    final int minutes;

    Episode(String title, int minutes) {
        this.title = title;
        this.minutes = minutes;
    }

    static List<Episode> all() {
        return List.of(
            new Episode("Why Bridges Hum", 34),
            new Episode("The First Postcard", 27),
            new Episode("A History of Blue", 48),
            new Episode("How Eels Get Home", 41),
            new Episode("The Longest Queue", 22),
            new Episode("Who Owns the Moon?", 53),
            new Episode("Bread and Empire", 38));
    }
}
