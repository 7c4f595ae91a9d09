package com.example;

import java.util.List;

public record Station(double mhz, String name, String about) {
    @Override
    public String toString() {
        return name + " · " + mhz;
    }

    static List<Station> onAir() {
        return List.of(
            new Station(88.1, "Harbour FM", "Local news and tides"),
            new Station(89.7, "Blue Room", "Jazz, all night"),
            new Station(91.3, "Radio Allegro", "Concerts and opera"),
            new Station(93.5, "The Terrace", "Live sport"),
            new Station(94.9, "Static", "New bands, played loud"),
            new Station(96.4, "Onda Sur", "Salsa and cumbia"),
            new Station(98.2, "Long Story", "Books and drama"),
            new Station(99.8, "Gold Dust", "Hits of the seventies"),
            new Station(101.1, "Campus One", "Made by students"),
            new Station(102.6, "Front Porch", "Folk and country"),
            new Station(104.3, "Pulse", "House and techno"),
            new Station(105.9, "World Desk", "News on the hour"),
            new Station(107.2, "Drift", "Music to sleep to"));
    }
}
