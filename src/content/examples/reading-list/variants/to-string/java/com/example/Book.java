package com.example;

public class Book {
    final String title;
    final int pages;

    Book(String title, int pages) {
        this.title = title;
        this.pages = pages;
    }

    @Override
    public String toString() {
        return title + " (" + pages + " pages)";
    }
}
