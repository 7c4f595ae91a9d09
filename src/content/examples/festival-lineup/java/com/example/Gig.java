package com.example;

import java.util.ArrayList;
import java.util.List;

public class Gig {
    final String day;
    final String time;
    final String band;

    Gig(String day, String time, String band) {
        this.day = day;
        this.time = time;
        this.band = band;
    }

    @Override
    public String toString() {
        return band;
    }

    private static final String[] DAYS = {
        "Thursday", "Friday", "Saturday", "Sunday"
    };
    private static final String[] BANDS = {
        "The Tin Herons", "Marla Quill", "Slow Comet", "Brass Orchard",
        "Velvet Tractor", "Juno and the Moths", "Low Tide Choir",
        "Paper Lanterns Club", "Odd Socks", "Night Allotment",
        "Kofi Marlow Trio", "The Long Weekend", "Fennel", "Static Meadow",
        "Aunt Electric", "Harbour Lights Out", "Two Left Boots", "Ines Varga",
        "The Drizzle", "Last Bus Home"
    };

    static List<Gig> all() {
        List<Gig> gigs = new ArrayList<>();
        for (int i = 0; i < BANDS.length; i++) {
            String time = (14 + i % 5 * 2) + ":00";
            gigs.add(new Gig(DAYS[i / 5], time, BANDS[i]));
        }
        return gigs;
    }
}
