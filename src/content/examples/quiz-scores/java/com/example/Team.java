package com.example;

public class Team {
    final String name;
    int score;

    Team(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name + " " + score;
    }
}
