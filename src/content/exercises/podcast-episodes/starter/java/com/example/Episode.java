package com.example;

import java.util.ArrayList;
import java.util.List;

record Episode(int number, String title, boolean played) {
    private static final String[] ANGLES = {
        "The secret life of", "A history of", "In praise of",
        "The trouble with", "Listening to"};
    private static final String[] SUBJECTS = {
        "moss", "magnets", "tides", "maps", "bees", "salt", "clocks",
        "ink", "fog", "bridges", "yeast", "owls"};

    static List<Episode> all() {
        List<Episode> episodes = new ArrayList<>();
        for (int i = 0; i < ANGLES.length * SUBJECTS.length; i++) {
            String title = ANGLES[i % ANGLES.length] + " "
                    + SUBJECTS[i % SUBJECTS.length];
            episodes.add(new Episode(i + 1, title, i < 7 || i == 15));
        }
        return episodes;
    }
}
