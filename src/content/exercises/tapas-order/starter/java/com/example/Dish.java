package com.example;

import java.util.ArrayList;
import java.util.List;

public class Dish {
    final String name;

    Dish(String name) {
        this.name = name;
    }

    private static final String[] NAMES = {
        "Patatas bravas", "Tortilla", "Padrón peppers", "Garlic prawns",
        "Croquetas", "Olives", "Tomato bread", "Manchego", "Calamari",
        "Meatballs", "Grilled octopus", "Chorizo in cider", "Gazpacho",
        "Anchovies", "Mushrooms", "Spinach and chickpeas", "Salted almonds",
        "Mussels", "Fried aubergine", "Empanadas", "Churros",
        "Crema catalana"
    };

    static List<Dish> menu() {
        List<Dish> dishes = new ArrayList<>();
        for (String name : NAMES) {
            dishes.add(new Dish(name));
        }
        return dishes;
    }
}
