package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Guests {
    private static final String[] NAMES = {
        "Amara Voss", "Ben Okoro", "Carys Lund", "Dmitri Hale", "Edie Marsh",
        "Femi Grant", "Gwen Ito", "Hari Bell", "Isla Moreno", "Joss Keane",
        "Kaia Brandt", "Leo Farrow", "Mei Costa", "Ned Rahman", "Olive Tamm",
        "Paco Wren", "Rhea Novak", "Sol Birch", "Tariq Egan", "Una Pires",
        "Vik Sandhu", "Willa Cho", "Yann Adler", "Zara Holm"
    };

    static List<String> invited() {
        return new ArrayList<>(Arrays.asList(NAMES));
    }
}
