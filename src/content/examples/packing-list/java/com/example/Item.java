package com.example;

import java.util.ArrayList;
import java.util.List;

public class Item {
    final String name;
    final int grams;
    boolean packed;

    Item(String name, int grams) {
        this.name = name;
        this.grams = grams;
    }

    @Override
    public String toString() {
        return packed ? name + " (packed)" : name;
    }

    private static final String[] NAMES = {
        "Tent", "Sleeping bag", "Stove", "Head torch", "Rain jacket",
        "Water bottle", "Map", "Compass", "Wool socks", "Saucepan", "Matches",
        "First aid kit", "Towel", "Sun hat", "Penknife", "Mug", "Tea bags",
        "Porridge", "Toothbrush", "Soap", "Spare laces", "Notebook", "Pencil",
        "Binoculars", "Gloves", "Pillow", "Tent pegs", "Mallet", "Sun cream",
        "Playing cards"
    };
    private static final int[] GRAMS = {
        1900, 950, 340, 85, 410, 150, 60, 35, 90, 280, 15, 220, 180, 70, 75,
        65, 50, 500, 20, 80, 10, 120, 5, 460, 55, 160, 190, 380, 110, 95
    };

    static List<Item> forCamping() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < NAMES.length; i++) {
            items.add(new Item(NAMES[i], GRAMS[i]));
        }
        return items;
    }
}
