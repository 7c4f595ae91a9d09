package com.example;

import java.util.Arrays;
import java.util.List;

public class Plant {
    final String name;
    final String latin;
    final String care;

    Plant(String name, String latin, String care) {
        this.name = name;
        this.latin = latin;
        this.care = care;
    }

    static List<Plant> all() {
        return Arrays.asList(
            new Plant("Spider plant", "Chlorophytum", "Water weekly"),
            new Plant("Rubber plant", "Ficus elastica", "Wipe its leaves"),
            new Plant("Boston fern", "Nephrolepis", "Mist it often"),
            new Plant("Peace lily", "Spathiphyllum", "Keep it in shade"),
            new Plant("Weeping fig", "Ficus benjamina", "Do not move it"),
            new Plant("Jade plant", "Crassula ovata", "Let it dry out"),
            new Plant("Maidenhair fern", "Adiantum", "Keep it damp"),
            new Plant("Moth orchid", "Phalaenopsis", "Soak, then drain"),
            new Plant("Aloe", "Aloe vera", "Give it sun"),
            new Plant("Cheese plant", "Monstera", "Give it a pole"));
    }
}
