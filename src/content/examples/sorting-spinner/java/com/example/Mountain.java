package com.example;

import java.util.ArrayList;
import java.util.List;

public record Mountain(String name, int metres) {
    @Override
    public String toString() {
        return String.format("%s, %,d m", name, metres);
    }

    static List<Mountain> all() {
        return new ArrayList<>(List.of(
            new Mountain("Kilimanjaro", 5895), new Mountain("Denali", 6190),
            new Mountain("Ben Nevis", 1345), new Mountain("Fuji", 3776),
            new Mountain("Aconcagua", 6961), new Mountain("Elbrus", 5642),
            new Mountain("Matterhorn", 4478), new Mountain("Toubkal", 4167),
            new Mountain("Kosciuszko", 2228), new Mountain("Everest", 8849)));
    }
}
