package com.example;

import java.util.List;

public class Song {
    final long id;
    final String title;
    final String artist;
    final int seconds;
    final int color;

    Song(long id, String title, String artist, int seconds, int color) {
        this.id = id;
        this.title = title;
        this.artist = artist;
        this.seconds = seconds;
        this.color = color;
    }

    String length() {
        return String.format("%d:%02d", seconds / 60, seconds % 60);
    }

    static List<Song> playlist() {
        return List.of(
            new Song(507, "Harbour Lights", "The Paper Kilns", 214, 0xFFE76F51),
            new Song(112, "Slow Tram Home", "Mina Okoro", 187, 0xFF2A9D8F),
            new Song(964, "Copper Sky", "Fenn & Marlow", 252, 0xFFD98E04),
            new Song(238, "Static Bloom", "Velvet Pylon", 199, 0xFF7B61C9),
            new Song(671, "Last Exit East", "Tomas Wren", 305, 0xFF3A7BD5),
            new Song(349, "Saltwater Radio", "Low Orchard", 176, 0xFFD6477E),
            new Song(820, "Ninety Miles", "Mina Okoro", 231, 0xFF5B8C3A),
            new Song(453, "Glass Motel", "Velvet Pylon", 268, 0xFF456990),
            new Song(786, "Amber Signal", "The Paper Kilns", 203, 0xFFC8553D),
            new Song(195, "Rain on the Roof", "Low Orchard", 244, 0xFF1B998B),
            new Song(602, "Map Light", "Tomas Wren", 162, 0xFF8E5572),
            new Song(931, "Almost Morning", "Fenn & Marlow", 327, 0xFFE08E45));
    }
}
