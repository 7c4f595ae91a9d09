package com.example;

import android.os.Handler;
import android.os.Looper;
import java.util.List;

public class Resort {
    final String name;
    private final int centimetres;
    private final int delay;

    Resort(String name, int centimetres, int delay) {
        this.name = name;
        this.centimetres = centimetres;
        this.delay = delay;
    }

    interface Callback {
        void onResult(int centimetres);
    }

    /** Stands in for the resort's server, which answers after a delay. */
    void fetchSnowDepth(Callback callback) {
        Handler handler = new Handler(Looper.getMainLooper());
        handler.postDelayed(() -> callback.onResult(centimetres), delay);
    }

    static List<Resort> all() {
        return List.of(
            new Resort("Alpenrose", 85, 200),
            new Resort("Bear Hollow", 240, 3000),
            new Resort("Col du Loup", 60, 200),
            new Resort("Eagle Pass", 195, 3000),
            new Resort("Fjellheim", 110, 200),
            new Resort("Glacier Bowl", 310, 3000),
            new Resort("High Larch", 75, 200),
            new Resort("Ibex Ridge", 130, 200),
            new Resort("Juniper Peak", 95, 200),
            new Resort("Kestrel Basin", 120, 200),
            new Resort("Lac Bleu", 55, 200),
            new Resort("Low Meadow", 5, 200),
            new Resort("Marmot Valley", 70, 200),
            new Resort("Mill Hill", 10, 200),
            new Resort("Nordlys", 145, 200),
            new Resort("Otter Creek", 25, 200),
            new Resort("Pine Saddle", 80, 200),
            new Resort("Raven Gap", 105, 200),
            new Resort("Silver Birch", 45, 200),
            new Resort("Three Chairs", 65, 200),
            new Resort("Val Serena", 90, 200),
            new Resort("White Hart", 35, 200));
    }
}
