package com.example;

import java.util.List;

public class Bake {
    final String name;
    final String about;
    int ordered;

    Bake(String name, String about) {
        this.name = name;
        this.about = about;
    }

    static List<Bake> today() {
        return List.of(
            new Bake("Sourdough loaf", "Proved for two days"),
            new Bake("Baguette", "Best before noon"),
            new Bake("Rye bread", "Dense, dark and sour"),
            new Bake("Croissant", "27 layers of butter"),
            new Bake("Cinnamon knot", "With pearl sugar"),
            new Bake("Focaccia", "Rosemary and sea salt"),
            new Bake("Pretzel", "Properly chewy"),
            new Bake("Custard tart", "Burnt on purpose"),
            new Bake("Seeded bagel", "Boiled, then baked"),
            new Bake("Cheese scone", "A little mustard"),
            new Bake("Apple turnover", "Still warm"),
            new Bake("Brioche", "Good for toast"),
            new Bake("Almond slice", "Contains nuts"),
            new Bake("Ginger cake", "Better tomorrow"),
            new Bake("Oat biscuit", "Made for dunking"),
            new Bake("Lemon bun", "Iced by hand"));
    }
}
