package com.example;

import java.util.List;

public class Element {
    final String symbol;
    final String name;

    Element(String symbol, String name) {
        this.symbol = symbol;
        this.name = name;
    }

    static List<Element> all() {
        return List.of(
            new Element("H", "Hydrogen"),
            new Element("He", "Helium"),
            new Element("Li", "Lithium"),
            new Element("Be", "Beryllium"),
            new Element("B", "Boron"),
            new Element("C", "Carbon"),
            new Element("N", "Nitrogen"),
            new Element("O", "Oxygen"),
            new Element("F", "Fluorine"),
            new Element("Ne", "Neon"),
            new Element("Na", "Sodium"),
            new Element("Mg", "Magnesium"),
            new Element("Al", "Aluminium"),
            new Element("Si", "Silicon"),
            new Element("P", "Phosphorus"),
            new Element("S", "Sulfur"),
            new Element("Cl", "Chlorine"),
            new Element("Ar", "Argon"),
            new Element("K", "Potassium"),
            new Element("Ca", "Calcium"),
            new Element("Sc", "Scandium"),
            new Element("Ti", "Titanium"),
            new Element("V", "Vanadium"),
            new Element("Cr", "Chromium"),
            new Element("Mn", "Manganese"),
            new Element("Fe", "Iron"));
    }
}
