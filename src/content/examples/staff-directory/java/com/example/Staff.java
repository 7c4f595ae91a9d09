package com.example;

import java.util.ArrayList;
import java.util.List;

/** A thousand invented colleagues. */
class Staff {
    private static final String[] FIRST = {
        "Alma", "Basil", "Cleo", "Darius", "Esme", "Felix", "Gita", "Henrik",
        "Ines", "Jamal", "Kira", "Leon", "Mina", "Nils", "Odile", "Priya",
        "Rafa", "Signe", "Tomas", "Uma", "Viktor", "Wanda", "Xavi", "Yara",
        "Zeno"
    };
    private static final String[] LAST = {
        "Adler", "Bakshi", "Corvo", "Delaney", "Ekdahl", "Farrow", "Guerin",
        "Haddad", "Iwata", "Jovic", "Kamara", "Lorne", "Mbeki", "Novak",
        "Ortega", "Petrov", "Quill", "Rask", "Sandhu", "Tamm", "Ulloa",
        "Voss", "Whitlock", "Xu", "Young", "Zaman", "Amaro", "Birch", "Cho",
        "Drummond", "Egan", "Fujita", "Grell", "Hale", "Ibarra", "Joshi",
        "Keane", "Lund", "Moreau", "Nkosi"
    };
    private static final String[] TEAMS = {
        "Design", "Accounts", "Warehouse", "Customer care", "Engineering",
        "Legal", "Marketing"
    };

    static List<Contact> all() {
        List<Contact> contacts = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            String first = FIRST[i % FIRST.length];
            String last = LAST[(i % 25 * 7 + i / 25) % LAST.length];
            String team = TEAMS[i % TEAMS.length];
            contacts.add(new Contact(first + " " + last, team,
                    "ext. " + (2000 + i)));
        }
        return contacts;
    }
}
