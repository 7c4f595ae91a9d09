package com.example;

import java.util.List;

public class Message {
    final boolean mine;
    final String text;

    Message(boolean mine, String text) {
        this.mine = mine;
        this.text = text;
    }

    static List<Message> chat() {
        return List.of(
            new Message(false, "Are we still on for Saturday?"),
            new Message(true, "Yes! Lake or coast?"),
            new Message(false, "Coast, if it stays dry"),
            new Message(false, "There is a train at 8:40"),
            new Message(true, "That is very early"),
            new Message(false, "The next one is at noon"),
            new Message(true, "Fine. 8:40 it is"),
            new Message(true, "Shall I bring lunch?"),
            new Message(false, "Yes please"),
            new Message(true, "I will make sandwiches"),
            new Message(false, "No egg this time"),
            new Message(true, "That was one time"),
            new Message(true, "And the window did open"),
            new Message(false, "It did not"),
            new Message(true, "Cheese, then"),
            new Message(false, "I have the tickets"),
            new Message(false, "Meet under the clock?"),
            new Message(true, "Which clock?"),
            new Message(false, "The only clock"),
            new Message(true, "See you there"),
            new Message(false, "Bring a coat"),
            new Message(true, "You said it would be dry"));
    }
}
