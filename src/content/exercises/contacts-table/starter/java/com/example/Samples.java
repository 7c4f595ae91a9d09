package com.example;

/** Names and phone numbers for a new install. */
class Samples {
    static final String[][] PEOPLE = {
        {"Noor Haddad", "555-0142"},
        {"Bruno Quigley", "555-0117"},
        {"Mina Varga", "555-0163"},
        {"Amara Okoro", "555-0108"},
        {"Dilys O'Neill", "555-0129"},
        {"Lars Moreau", "555-0155"},
        {"Hana Iyer", "555-0134"},
        {"Otto Reyes", "555-0171"},
        {"Chen Whitlock", "555-0122"},
        {"Juno Tanaka", "555-0149"},
        {"Freya Baptiste", "555-0186"},
        {"Hana Iyer", "555-0197"},
        {"Pia Novak", "555-0113"},
        {"Emeka Ashdown", "555-0178"},
        {"Kavya Rao", "555-0101"},
        {"Idris Lindqvist", "555-0190"},
    };
}
