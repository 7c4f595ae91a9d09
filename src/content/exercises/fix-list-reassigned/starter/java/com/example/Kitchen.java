package com.example;

import java.util.ArrayList;
import java.util.List;

public class Kitchen {
    static List<String> today() {
        return new ArrayList<>(List.of(
                "Tomato and basil soup", "Mushroom risotto",
                "Fish pie with peas", "Apple crumble"));
    }

    static List<String> tomorrow() {
        return new ArrayList<>(List.of(
                "Red lentil dal", "Chicken katsu curry", "Spinach lasagne",
                "Greek salad", "Lemon tart"));
    }
}
