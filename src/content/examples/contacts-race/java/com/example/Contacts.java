package com.example;

import java.util.ArrayList;
import java.util.List;

/** A thousand invented people: 40 first names with 25 last names each. */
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
    private static final int[] COLORS = {
        0xFFC8452D, 0xFF1F7F73, 0xFF7155C2, 0xFFA86200,
        0xFF2F6FC7, 0xFFC23670, 0xFF4E7D30
    };

    static List<Contact> all() {
        List<Contact> contacts = new ArrayList<>();
        for (int round = 0; round < LAST.length; round++) {
            for (int i = 0; i < FIRST.length; i++) {
                String last = LAST[(i * 7 + round) % LAST.length];
                int color = COLORS[contacts.size() % COLORS.length];
                contacts.add(new Contact(FIRST[i], last, color));
            }
        }
        return contacts;
    }
}
