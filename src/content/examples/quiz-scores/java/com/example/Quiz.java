package com.example;

import java.util.ArrayList;
import java.util.List;

class Quiz {
    private static final String[] NAMES = {
        "Night Owls", "The Guessers", "Know Ways", "Latecomers", "Table Nine",
        "Wild Cards", "Brain Fog", "Last Orders"
    };

    final List<Team> teams = new ArrayList<>();

    Quiz() {
        while (teams.size() < 4) join();
    }

    void playRound() {
        join();
        for (int i = 0; i < teams.size(); i++) {
            teams.get(i).score += 9 - i * 2 % 7;
        }
    }

    private void join() {
        teams.add(new Team(NAMES[teams.size() % NAMES.length]));
    }
}
