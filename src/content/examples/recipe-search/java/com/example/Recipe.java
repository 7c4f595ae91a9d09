package com.example;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

public class Recipe {
    final String name;
    final String ingredients;

    Recipe(String name, String ingredients) {
        this.name = name;
        this.ingredients = ingredients;
    }

    boolean mentions(String query) {
        return name.toLowerCase(Locale.ROOT).contains(query)
                || ingredients.contains(query);
    }

    @Override
    public String toString() {
        return name;
    }

    static List<Recipe> all() {
        return Arrays.asList(
            new Recipe("Shakshuka", "eggs, tomatoes, peppers"),
            new Recipe("Red dal", "lentils, onion, turmeric"),
            new Recipe("Pancakes", "flour, eggs, milk"),
            new Recipe("Greek salad", "tomatoes, cucumber, feta"),
            new Recipe("Mushroom risotto", "rice, mushrooms, butter"),
            new Recipe("Egg fried rice", "rice, eggs, peas"),
            new Recipe("Leek soup", "leeks, potatoes, cream"),
            new Recipe("Hummus", "chickpeas, tahini, lemon"),
            new Recipe("Pesto pasta", "pasta, basil, pine nuts"),
            new Recipe("Apple crumble", "apples, flour, butter"),
            new Recipe("Bean chilli", "beans, tomatoes, cumin"),
            new Recipe("Lemon tart", "lemons, eggs, flour"));
    }
}
