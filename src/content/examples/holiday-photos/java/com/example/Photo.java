package com.example;

import java.util.ArrayList;
import java.util.List;

public record Photo(String caption, int picture) {
    static List<Photo> album() {
        return new ArrayList<>(List.of(
            new Photo("First light", R.drawable.peaks),
            new Photo("The ferry", R.drawable.sea),
            new Photo("Dunes", R.drawable.dunes),
            new Photo("Camp", R.drawable.night),
            new Photo("The pass", R.drawable.peaks),
            new Photo("Regatta", R.drawable.sea),
            new Photo("Calm water", R.drawable.sea),
            new Photo("Full moon", R.drawable.night),
            new Photo("Long walk", R.drawable.dunes),
            new Photo("Summit", R.drawable.peaks),
            new Photo("Sundown", R.drawable.dunes),
            new Photo("Last night", R.drawable.night)));
    }
}
