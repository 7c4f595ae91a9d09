package com.example;

/** What the café's server would send. */
public class Server {
    static final String MENU = """
        {"dishes": [
          {"name": "Porridge", "price": 4.5, "note": "Pear and honey"},
          {"name": "Shakshuka", "price": 9, "note": "Two eggs, flatbread"},
          {"name": "Soup of the day", "price": 6.2},
          {"name": "Toastie", "price": 7.4, "note": "Cheddar and leek"},
          {"name": "Lentil salad", "price": 8.1, "note": "Beetroot, dill"},
          {"name": "Cake", "price": 3.8},
          {"name": "Cardamom bun", "price": 3.2, "note": "Baked at six"},
          {"name": "Flat white", "price": 3.4, "note": "Oat milk is free"}
        ]}
        """;
}
