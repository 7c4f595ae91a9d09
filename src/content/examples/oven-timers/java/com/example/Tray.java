package com.example;

import java.util.Arrays;
import java.util.List;

public class Tray {
    final String name;
    final int seconds;
    int left;

    Tray(String name, int seconds) {
        this.name = name;
        this.seconds = seconds;
        this.left = seconds;
    }

    static List<Tray> inTheOven() {
        return Arrays.asList(new Tray("Almond thins", 12),
                new Tray("Cheese straws", 45), new Tray("Cardamom buns", 150),
                new Tray("Seeded rolls", 420), new Tray("Rye loaf", 1500));
    }
}
