package com.example;

import java.util.List;

public record Room(int number, String name, int price) {
    static List<Room> free() {
        return List.of(
            new Room(101, "Garden single", 68),
            new Room(104, "Garden double", 92),
            new Room(108, "Family room", 135),
            new Room(202, "Courtyard twin", 88),
            new Room(205, "Corner double", 110),
            new Room(207, "Reading room", 96),
            new Room(301, "Sea view double", 148),
            new Room(303, "Sea view twin", 142),
            new Room(306, "Balcony suite", 210),
            new Room(401, "Attic single", 59),
            new Room(402, "Attic double", 84),
            new Room(500, "The tower", 260));
    }
}
