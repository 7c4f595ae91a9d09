package com.example;

public class Contact {
    final String name;
    final String team;
    final String phone;

    Contact(String name, String team, String phone) {
        this.name = name;
        this.team = team;
        this.phone = phone;
    }
}
