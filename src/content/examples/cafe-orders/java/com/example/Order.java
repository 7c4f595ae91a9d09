package com.example;

public class Order {
    final int number;
    final String drink;
    final String customer;

    Order(int number, String drink, String customer) {
        this.number = number;
        this.drink = drink;
        this.customer = customer;
    }

    @Override
    public String toString() {
        return drink + " for " + customer;
    }
}
