package com.example;

import java.util.ArrayList;
import java.util.List;

public record Trail(String name, String area, double km, int climb) {
    static List<Trail> nearby() {
        return new ArrayList<>(List.of(
            new Trail("Raven Crag", "High Fells", 11.4, 780),
            new Trail("Otter Pools", "Wend Valley", 4.2, 60),
            new Trail("The Old Drovers' Road over Blackthorn Moor",
                    "Eastern Moors", 18.6, 520),
            new Trail("Lantern Point", "The Coast", 7.5, 210),
            new Trail("Three Tarns", "High Fells", 14.0, 940),
            new Trail("Bluebell Wood", "Wend Valley", 3.1, 45),
            new Trail("Smugglers' Steps", "The Coast", 6.8, 330),
            new Trail("Curlew Edge", "Eastern Moors", 9.9, 290),
            new Trail("Mill Race", "Wend Valley", 5.4, 20),
            new Trail("Giant's Chair", "High Fells", 16.2, 1120),
            new Trail("Seal Bay", "The Coast", 8.3, 150),
            new Trail("Hare Stones", "Eastern Moors", 12.7, 410)));
    }
}
