package com.example.app;

public class Planet {
    public final String name;
    public final String fact;

    public Planet(String name, String fact) {
        this.name = name;
        this.fact = fact;
    }
}
