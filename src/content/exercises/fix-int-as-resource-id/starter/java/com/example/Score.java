package com.example;

import java.util.List;

public class Score {
    final String player;
    final int points;

    Score(String player, int points) {
        this.player = player;
        this.points = points;
    }

    static List<Score> all() {
        return List.of(
            new Score("PixelPia", 980),
            new Score("Captain Byte", 915),
            new Score("Zigzag", 870),
            new Score("Moth", 795),
            new Score("Grandma Jo", 760),
            new Score("Turbo Tom", 640),
            new Score("Nightowl", 585),
            new Score("Player Two", 410));
    }
}
