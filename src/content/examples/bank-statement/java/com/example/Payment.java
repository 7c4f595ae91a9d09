package com.example;

import java.util.ArrayList;
import java.util.List;

public class Payment {
    final String payee;
    final int cents;

    Payment(String payee, int cents) {
        this.payee = payee;
        this.cents = cents;
    }

    private static final String[] SHOPS = {
        "Corner Grocer", "City Buses", "Harbour Coffee", "Fern Books",
        "Pedal Works", "Lido Cinema", "Noodle Bar", "Hill Pharmacy"
    };

    /** One in seven is money coming in. */
    static List<Payment> recent() {
        List<Payment> payments = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            if (i % 7 == 1) {
                payments.add(new Payment("Wages", 41250));
            } else {
                String shop = SHOPS[i % SHOPS.length];
                payments.add(new Payment(shop, -(240 + i * 735 % 3100)));
            }
        }
        return payments;
    }
}
