package com.example;

import java.util.List;

public class Loan {
    final String title;
    final int daysLeft;

    Loan(String title, int daysLeft) {
        this.title = title;
        this.daysLeft = daysLeft;
    }

    static List<Loan> all() {
        return List.of(
            new Loan("The Salt Road", 9),
            new Loan("Bees for Beginners", -3),
            new Loan("A Winter in Tromsø", 14),
            new Loan("The Clockmaker", -8),
            new Loan("Small Gardens", 2),
            new Loan("Letters to Nobody", 20),
            new Loan("Bread at Home", 6),
            new Loan("The Ninth Wave", 11),
            new Loan("Maps of the Moon", 4),
            new Loan("Under the Viaduct", 17),
            new Loan("Knots and Splices", 5),
            new Loan("The Glass Orchard", 12),
            new Loan("Rivers of Europe", 8),
            new Loan("One More Summer", 19),
            new Loan("Drawing Hands", 3),
            new Loan("The Borrowed Coat", -1),
            new Loan("Night Trains", 7),
            new Loan("A Year of Soup", 15),
            new Loan("The Tin Whistle", 10),
            new Loan("Chess Endings", 13),
            new Loan("Harbour Stories", 18),
            new Loan("The Last Ferry", 16));
    }
}
