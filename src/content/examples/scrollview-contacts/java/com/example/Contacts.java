package com.example;

import java.util.ArrayList;
import java.util.List;

/** A thousand invented names: 40 first names with 25 last names each. */
class Contacts {
    private static final String[] FIRST = {
        "Ada", "Bram", "Chiara", "Dev", "Elin", "Farid", "Greta", "Hugo",
        "Imani", "Jonas", "Keiko", "Luca", "Maren", "Nico", "Orla", "Pavel",
        "Quinn", "Rosa", "Sami", "Tess", "Umar", "Vera", "Wim", "Ximena",
        "Yusuf", "Zoe", "Anouk", "Bo", "Carmen", "Dara", "Emeka", "Freya",
        "Gil", "Hana", "Ivo", "Juno", "Kofi", "Lena", "Milo", "Noor"
    };
    private static final String[] LAST = {
        "Ashby", "Brandt", "Costa", "Dunmore", "Eze", "Fenn", "Gallo",
        "Holm", "Ito", "Jarvis", "Kowal", "Lindqvist", "Marlow", "Nasser",
        "Okafor", "Pires", "Quist", "Rahman", "Soto", "Thorne", "Ueda",
        "Varga", "Wren", "Yilmaz", "Zeller"
    };

    static List<String> all() {
        List<String> names = new ArrayList<>();
        for (int round = 0; round < LAST.length; round++) {
            for (int i = 0; i < FIRST.length; i++) {
                names.add(FIRST[i] + " " + LAST[(i * 7 + round) % LAST.length]);
            }
        }
        return names;
    }
}
