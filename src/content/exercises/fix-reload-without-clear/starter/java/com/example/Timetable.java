package com.example;

import java.util.List;

/** Stands in for a server. One bus leaves between any two requests. */
public class Timetable {
    private static final int SHOWN = 4;
    private static final List<String> BUSES = List.of(
            "08:05 to Harbour", "08:12 to University", "08:20 to Airport",
            "08:26 to Old Town", "08:35 to Hospital", "08:41 to Stadium",
            "08:50 to Harbour", "08:57 to University", "09:05 to Airport");

    private int requests = 0;

    List<String> nextBuses() {
        int first = Math.min(requests, BUSES.size() - SHOWN);
        requests++;
        return BUSES.subList(first, first + SHOWN);
    }
}
