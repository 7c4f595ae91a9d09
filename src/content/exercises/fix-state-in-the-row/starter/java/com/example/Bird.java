package com.example;

import java.util.List;

public class Bird {
    final String name;
    final String habitat;

    Bird(String name, String habitat) {
        this.name = name;
        this.habitat = habitat;
    }

    static List<Bird> all() {
        return List.of(
            new Bird("Barn owl", "Farmland"),
            new Bird("Blackbird", "Gardens"),
            new Bird("Blue tit", "Gardens"),
            new Bird("Buzzard", "Hills"),
            new Bird("Cormorant", "Coast"),
            new Bird("Curlew", "Estuaries"),
            new Bird("Dipper", "Streams"),
            new Bird("Gannet", "Sea cliffs"),
            new Bird("Goldfinch", "Hedges"),
            new Bird("Grey heron", "Lakes"),
            new Bird("Jay", "Woods"),
            new Bird("Kestrel", "Roadsides"),
            new Bird("Kingfisher", "Rivers"),
            new Bird("Lapwing", "Farmland"),
            new Bird("Nuthatch", "Woods"),
            new Bird("Oystercatcher", "Coast"),
            new Bird("Puffin", "Islands"),
            new Bird("Raven", "Mountains"),
            new Bird("Robin", "Gardens"),
            new Bird("Skylark", "Fields"),
            new Bird("Swift", "Towns"),
            new Bird("Wren", "Hedges"));
    }
}
