package com.example;

import java.util.List;

public class Plant {
    final String name;
    final int daysBetweenWatering;

    Plant(String name, int daysBetweenWatering) {
        this.name = name;
        this.daysBetweenWatering = daysBetweenWatering;
    }

    static List<Plant> all() {
        return List.of(
            new Plant("Monstera", 7),
            new Plant("Snake plant", 21),
            new Plant("Peace lily", 5),
            new Plant("Spider plant", 8),
            new Plant("Jade tree", 14),
            new Plant("Boston fern", 3),
            new Plant("Rubber fig", 10));
    }
}
