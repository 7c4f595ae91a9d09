package com.example;

import java.util.ArrayList;
import java.util.List;

/** Makes up orders, numbered from 1. */
class Till {
    private static final String[] DRINKS = {
        "Flat white", "Mint tea", "Cortado", "Hot chocolate", "Iced latte",
        "Chai", "Double espresso"
    };
    private static final String[] NAMES = {
        "Noor", "Otto", "Pia", "Ravi", "Sofia", "Theo", "Una", "Wes", "Yuki"
    };

    private int taken = 0;

    Order next() {
        String drink = DRINKS[taken % DRINKS.length];
        String name = NAMES[taken % NAMES.length];
        taken++;
        return new Order(taken, drink, name);
    }

    List<Order> next(int count) {
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            orders.add(next());
        }
        return orders;
    }
}
