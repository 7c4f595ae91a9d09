package com.example;

/** What the shop's server would send. */
public class Server {
    static final String PLANTS = """
    [
      {"name": "Swiss cheese plant", "latin": "Monstera deliciosa",
       "stock": 12},
      {"name": "Snake plant", "latin": "Dracaena trifasciata",
       "stock": 7},
      {"name": "String of pearls", "latin": "Curio rowleyanus"},
      {"name": "Peace lily", "latin": "Spathiphyllum wallisii",
       "stock": 3},
      {"name": "Rubber plant", "latin": "Ficus elastica",
       "stock": 9},
      {"name": "Jade plant", "latin": "Crassula ovata",
       "stock": 21},
      {"name": "Spider plant", "latin": "Chlorophytum comosum",
       "stock": 15},
      {"name": "Parlour palm", "latin": "Chamaedorea elegans",
       "stock": 4},
      {"name": "Prayer plant", "latin": "Maranta leuconeura",
       "stock": 6},
      {"name": "Aloe", "latin": "Aloe vera",
       "stock": 18},
      {"name": "Boston fern", "latin": "Nephrolepis exaltata",
       "stock": 5},
      {"name": "Wax plant", "latin": "Hoya carnosa",
       "stock": 2},
      {"name": "Money plant", "latin": "Pilea peperomioides",
       "stock": 11},
      {"name": "Cast iron plant", "latin": "Aspidistra elatior"},
      {"name": "Golden pothos", "latin": "Epipremnum aureum",
       "stock": 14},
      {"name": "Moth orchid", "latin": "Phalaenopsis amabilis",
       "stock": 8}
    ]
    """;
}
