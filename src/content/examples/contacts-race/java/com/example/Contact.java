package com.example;

public class Contact {
    final String initials;
    final String name;
    final String email;
    final int color;

    Contact(String first, String last, int color) {
        this.initials = first.substring(0, 1) + last.substring(0, 1);
        this.name = first + " " + last;
        this.email = (first + "." + last + "@example.com").toLowerCase();
        this.color = color;
    }
}
