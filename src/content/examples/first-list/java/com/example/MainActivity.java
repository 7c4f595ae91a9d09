package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] cities = {
            "Lisbon", "Nairobi", "Osaka", "Bogotá", "Tallinn", "Hanoi",
            "Montréal", "Accra", "Kraków", "Wellington", "Marrakesh", "Lima",
            "Seoul", "Edinburgh", "Jaipur", "Valparaíso", "Tbilisi", "Perth",
            "Oaxaca", "Bergen", "Istanbul", "Cape Town", "Naples", "Taipei"
        };
        ArrayAdapter<String> adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, cities);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }
}
