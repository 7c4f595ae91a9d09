package com.example;

import java.util.ArrayList;
import java.util.List;

public record Article(String title, int minutes) {
    static List<Article> saved() {
        return new ArrayList<>(List.of(
            new Article("How bees vote", 6),
            new Article("The town that moved", 14),
            new Article("A history of blue", 9),
            new Article("Sleeping on trains", 5),
            new Article("What lichen knows", 11),
            new Article("The slowest race", 7),
            new Article("Mending a violin", 12),
            new Article("Maps with mistakes", 8),
            new Article("Life at forty below", 15),
            new Article("The first postcard", 4),
            new Article("Why cats knead", 3),
            new Article("Under the ice", 18),
            new Article("Bread and borders", 10),
            new Article("The quietest room", 6),
            new Article("Counting starlings", 7),
            new Article("A year without clocks", 13)));
    }
}
