package com.example;

public class Results {
    static final int STARTERS = 20;

    static final String[] FINISHERS = {
        "Imani Okafor, 34:12", "Jonas Weller, 34:58", "Priya Nair, 35:40",
        "Tom Haddad, 36:05", "Elin Strand, 37:21", "Kofi Mensah, 38:02",
        "Lucia Ferro, 38:47", "Wen Zhao, 39:30", "Owen Price, 40:16",
        "Sara Lindt, 41:09", "Mateo Ruiz, 42:33", "Hana Sato, 43:50",
        "Pavel Novak, 45:14", "Aoife Byrne, 47:02", "Yusuf Demir, 49:38",
        "Greta Holm, 52:11",
    };
}
