package com.example;

import java.util.ArrayList;
import java.util.List;

public class Parcel {
    final String sender;
    final String code;
    final boolean delivered;

    Parcel(String sender, String code, boolean delivered) {
        this.sender = sender;
        this.code = code;
        this.delivered = delivered;
    }

    private static final String[] SENDERS = {
        "Fern Books", "Loom and Thread", "Pedal Works", "Tiny Kiln",
        "Harbour Coffee", "Moss Outdoor", "Paper Moon"
    };

    static List<Parcel> all() {
        List<Parcel> parcels = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            String sender = SENDERS[i % SENDERS.length];
            parcels.add(new Parcel(sender, "PX-" + (4100 + i), i % 4 != 0));
        }
        return parcels;
    }
}
