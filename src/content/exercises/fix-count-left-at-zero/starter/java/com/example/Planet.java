package com.example;

import java.util.List;

public class Planet {
    final String name;
    final String year;

    Planet(String name, String year) {
        this.name = name;
        this.year = year;
    }

    static List<Planet> all() {
        return List.of(
            new Planet("Mercury", "88 days"),
            new Planet("Venus", "225 days"),
            new Planet("Earth", "365 days"),
            new Planet("Mars", "687 days"),
            new Planet("Jupiter", "12 Earth years"),
            new Planet("Saturn", "29 Earth years"),
            new Planet("Uranus", "84 Earth years"),
            new Planet("Neptune", "165 Earth years"));
    }
}
