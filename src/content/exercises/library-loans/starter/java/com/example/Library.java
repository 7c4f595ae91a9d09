package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Library {
    private static final String[] TITLES = {
        "The Salt Orchard", "Maps of Nowhere", "Winter at Skerry",
        "Glass Harbour", "A Year of Bees", "Night Ferry", "Ropes and Knots",
        "Elm Street Letters", "Under the Viaduct", "Bread for Beginners",
        "Lantern Hill", "Counting Crows at Dusk", "Quiet Engines",
        "Far from the Coast", "Paper Boats", "Herons", "Owl Light",
        "Dust and Honey", "Young Rivers", "Iron Lace"
    };

    /** The twenty books that the library has on record, in a new list. */
    static List<String> loans() {
        return new ArrayList<>(Arrays.asList(TITLES));
    }
}
