package com.example;

import java.util.List;

public class Country {
    final String name;
    final int code;

    Country(String name, int code) {
        this.name = name;
        this.code = code;
    }

    @Override
    public String toString() {
        return name;
    }

    static List<Country> all() {
        return List.of(
            new Country("Argentina", 54),
            new Country("Brazil", 55),
            new Country("Egypt", 20),
            new Country("France", 33),
            new Country("India", 91),
            new Country("Japan", 81),
            new Country("Kenya", 254),
            new Country("Mexico", 52),
            new Country("Norway", 47),
            new Country("Peru", 51),
            new Country("Poland", 48),
            new Country("Portugal", 351),
            new Country("Spain", 34),
            new Country("Vietnam", 84));
    }
}
