package com.example;

import java.util.List;

public record Element(String symbol, String name) {
    static List<Element> first20() {
        return List.of(
            new Element("H", "Hydrogen"), new Element("He", "Helium"),
            new Element("Li", "Lithium"), new Element("Be", "Beryllium"),
            new Element("B", "Boron"), new Element("C", "Carbon"),
            new Element("N", "Nitrogen"), new Element("O", "Oxygen"),
            new Element("F", "Fluorine"), new Element("Ne", "Neon"),
            new Element("Na", "Sodium"), new Element("Mg", "Magnesium"),
            new Element("Al", "Aluminium"), new Element("Si", "Silicon"),
            new Element("P", "Phosphorus"), new Element("S", "Sulfur"),
            new Element("Cl", "Chlorine"), new Element("Ar", "Argon"),
            new Element("K", "Potassium"), new Element("Ca", "Calcium"));
    }
}
