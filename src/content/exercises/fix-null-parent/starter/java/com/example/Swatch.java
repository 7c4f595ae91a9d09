package com.example;

import java.util.List;

public class Swatch {
    final String name;
    final int color;

    Swatch(String name, int color) {
        this.name = name;
        this.color = color;
    }

    static List<Swatch> all() {
        return List.of(
            new Swatch("Terracotta", 0xFFC8643C),
            new Swatch("Apricot", 0xFFF2A65A),
            new Swatch("Straw", 0xFFE9D16C),
            new Swatch("Sage", 0xFF9CB380),
            new Swatch("Pine", 0xFF2F6B4F),
            new Swatch("Duck egg", 0xFFA8D5CE),
            new Swatch("Harbour", 0xFF2E6F95),
            new Swatch("Ink", 0xFF22304A),
            new Swatch("Heather", 0xFF9A7FAE),
            new Swatch("Damson", 0xFF64304F),
            new Swatch("Plaster", 0xFFE8C4B8),
            new Swatch("Slate", 0xFF66727A));
    }
}
