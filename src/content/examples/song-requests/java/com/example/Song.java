package com.example;

import java.util.ArrayList;
import java.util.List;

public class Song {
    final String title;
    int votes;

    Song(String title) {
        this.title = title;
    }

    private static final String[] FIRST = {
        "Paper", "Neon", "Slow", "Golden", "Winter", "Velvet", "Electric"
    };
    private static final String[] SECOND = {
        "Hearts", "Tide", "Parade", "Radio", "Summer", "Streets"
    };

    static List<Song> all() {
        List<Song> songs = new ArrayList<>();
        for (int i = 0; i < FIRST.length * SECOND.length; i++) {
            String first = FIRST[i % FIRST.length];
            songs.add(new Song(first + " " + SECOND[i % SECOND.length]));
        }
        return songs;
    }
}
