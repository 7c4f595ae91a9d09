package com.example;

import java.util.ArrayList;
import java.util.List;

public class Trail {
    final String name;
    final int kilometres;

    Trail(String name, int kilometres) {
        this.name = name;
        this.kilometres = kilometres;
    }

    boolean isHard() {
        return kilometres > 14;
    }

    private static final String[] PLACES = {
        "Heron", "Bracken", "Old Mill", "Raven", "Larch", "Otter", "Slate"
    };
    private static final String[] WAYS = {
        "Ridge", "Loop", "Falls", "Pass", "Valley", "Edge"
    };

    static List<Trail> all() {
        List<Trail> trails = new ArrayList<>();
        for (int i = 0; i < PLACES.length * WAYS.length; i++) {
            String place = PLACES[i % PLACES.length];
            String way = WAYS[i % WAYS.length];
            trails.add(new Trail(place + " " + way, 4 + i * 7 % 19));
        }
        return trails;
    }
}
