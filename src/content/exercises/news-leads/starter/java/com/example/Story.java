package com.example;

import java.util.ArrayList;
import java.util.List;

public class Story {
    final String headline;
    final String summary;

    Story(String headline, String summary) {
        this.headline = headline;
        this.summary = summary;
    }

    /** Only a lead story has a summary. */
    boolean isLead() {
        return summary != null;
    }

    private static final String[] STORIES = {
        "Old bridge to reopen/Two years of repairs end on Friday.",
        "Library extends its hours", "Swans nest by the lock",
        "Choir wins county prize", "Market moves to the square",
        "Ferry fares frozen/The council voted by nine to two.",
        "Bakery turns one hundred", "New bins on Mill Lane",
        "Otters are back/Three were seen below the weir.",
        "Chess club seeks members", "Roadworks on Hill Street",
        "School play sells out", "Town clock runs slow",
        "Record marrow at the show",
        "Lido saved/Swimmers raised the money in a month.",
        "Bus route 4 is diverted", "Lost parrot comes home",
        "Rovers draw again",
        "Orchard opens/Forty trees were planted by pupils.",
        "Frost expected on Sunday", "Museum finds a Roman spoon",
        "Fun run raises a record sum"
    };

    static List<Story> today() {
        List<Story> stories = new ArrayList<>();
        for (String story : STORIES) {
            String[] parts = story.split("/");
            String summary = parts.length > 1 ? parts[1] : null;
            stories.add(new Story(parts[0], summary));
        }
        return stories;
    }
}
