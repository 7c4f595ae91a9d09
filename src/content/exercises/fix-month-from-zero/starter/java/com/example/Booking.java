package com.example;

import java.util.Locale;

public class Booking {
    int year;
    int month;
    int day;

    Booking(int year, int month, int day) {
        moveTo(year, month, day);
    }

    void moveTo(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    @Override
    public String toString() {
        return String.format(Locale.UK, "%d-%02d-%02d", year, month, day);
    }
}
