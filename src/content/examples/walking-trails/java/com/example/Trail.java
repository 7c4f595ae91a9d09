package com.example;

import java.util.ArrayList;
import java.util.List;

record Trail(int id, String name, int km, boolean closed) {
    private static final String[] PLACES = {
        "Alder", "Bracken", "Curlew", "Fox", "Heron", "Juniper", "Larch",
        "Otter", "Raven", "Slate", "Thistle", "Willow", "Yarrow"};
    private static final String[] KINDS = {
        "Ridge", "Loop", "Falls", "Pass", "Moor", "Gorge", "Way", "Tarn"};

    static List<Trail> all() {
        List<Trail> trails = new ArrayList<>();
        for (int id = 0; id < PLACES.length * KINDS.length; id++) {
            String name = PLACES[id % PLACES.length] + " "
                    + KINDS[id % KINDS.length];
            trails.add(new Trail(id, name, 4 + id * 7 % 19, id % 23 == 2));
        }
        return trails;
    }
}
