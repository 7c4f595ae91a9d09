package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Book> books = new ArrayList<>();
        books.add(new Book("The Salt Orchard", 312));
        books.add(new Book("A Map of Small Rivers", 248));
        books.add(new Book("Night Shift at the Observatory", 401));
        books.add(new Book("How to Mend a Bicycle", 96));
        books.add(new Book("Letters from the Ferry", 187));

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, books));
    }
}
