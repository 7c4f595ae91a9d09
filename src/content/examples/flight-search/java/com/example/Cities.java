package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Cities {
    private static final String[] NAMES = {
        "Accra", "Amsterdam", "Auckland", "Bangkok", "Bergen", "Buenos Aires",
        "Cairo", "Cape Town", "Dublin", "Hanoi", "Helsinki", "Istanbul",
        "Lima", "Lisbon", "London", "Los Angeles", "Mexico City", "Nairobi",
        "New Delhi", "New York", "Osaka", "Oslo", "Porto", "San Francisco",
        "San Juan", "Santiago", "Seoul", "Tokyo", "Vienna", "Warsaw"
    };

    static List<String> all() {
        return new ArrayList<>(Arrays.asList(NAMES));
    }
}
