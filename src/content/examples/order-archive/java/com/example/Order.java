package com.example;

public class Order {
    final String title;
    final String item;
    final String price;

    Order(long id, String item, int cents) {
        this.title = String.format("Order %,d", id);
        this.item = item;
        this.price = String.format("€%.2f", cents / 100.0);
    }
}
