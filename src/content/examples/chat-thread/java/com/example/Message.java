package com.example;

import java.util.ArrayList;
import java.util.List;

public class Message {
    final String text;
    final boolean isMine;

    Message(String text, boolean isMine) {
        this.text = text;
        this.isMine = isMine;
    }

    @Override
    public String toString() {
        return text;
    }

    /** A line that starts with > is one that you sent. */
    private static final String[] LINES = {
        "Are we still on for Saturday?", "The forecast looks good",
        ">Yes! Which train?", "The 8:10 from Ashcombe",
        "It gets in at half past nine", ">That is early", ">But all right",
        "Bring proper boots this time", ">Those were proper boots",
        "They were slippers", "With a pom-pom", "On each foot",
        ">Fine. Boots.", ">Shall I make sandwiches?", ">Cheese or egg?",
        ">Or both", "Both, please", "I have the flask", ">And the map?",
        "I thought you had the map", ">I gave it back in June",
        ">At the bus stop", ">In the rain", "Found it",
        "It is still a bit damp", "Most of the hill is there",
        ">Which part is missing?", "The top",
        ">We will know it when we see it", "See you at the station"
    };

    static List<Message> all() {
        List<Message> messages = new ArrayList<>();
        for (String line : LINES) {
            boolean isMine = line.startsWith(">");
            messages.add(new Message(line.replace(">", ""), isMine));
        }
        return messages;
    }
}
