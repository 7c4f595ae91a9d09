package com.example;

import java.util.List;

public class Team {
    final String name;
    final int points;

    Team(String name, int points) {
        this.name = name;
        this.points = points;
    }

    static List<Team> all() {
        return List.of(
            new Team("Mill Lane Rovers", 61),
            new Team("Harbour Athletic", 58),
            new Team("Red Lion", 55),
            new Team("Eastgate United", 52),
            new Team("Canal Street", 50),
            new Team("The Postmen", 47),
            new Team("Old Foundry", 44),
            new Team("Parkside Wanderers", 43),
            new Team("North End Bakers", 40),
            new Team("Station Albion", 38),
            new Team("Quarry Town", 36),
            new Team("Abbey Rangers", 33),
            new Team("Gasworks", 31),
            new Team("Ferry Road", 29),
            new Team("Orchard Villa", 26),
            new Team("The Night Shift", 24),
            new Team("Hilltop Harriers", 21),
            new Team("Brewery Celtic", 17),
            new Team("Allotment City", 12),
            new Team("Real Sociable", 8));
    }
}
