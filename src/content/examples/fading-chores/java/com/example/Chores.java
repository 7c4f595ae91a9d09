package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Chores {
    private static final String[] CHORES = {
        "Water the ferns", "Return the ladder", "Oil the bike chain",
        "Book the dentist", "Descale the kettle", "Post the parcel",
        "Sweep the steps", "Change the sheets", "Ring Aunt Vera",
        "Defrost the freezer", "Mend the gate", "Sort the recycling",
        "Wash the windows", "Pay the gas bill", "Sharpen the knives",
        "Air the duvets", "Weed the path", "Sew on a button",
        "Clean the oven", "Test the smoke alarm", "Dust the shelves",
        "Back up the photos", "Polish the boots", "Clear the gutter"
    };

    static List<String> all() {
        return new ArrayList<>(Arrays.asList(CHORES));
    }
}
