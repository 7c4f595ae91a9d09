package com.example.app;

import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Planet> planets = new ArrayList<>();
        planets.add(new Planet("Mercury", "The smallest planet"));
        planets.add(new Planet("Venus", "The hottest planet"));
        planets.add(new Planet("Earth", "Home"));
        planets.add(new Planet("Mars", "The red planet"));
        planets.add(new Planet("Ceres", "A dwarf among the asteroids"));
        planets.add(new Planet("Jupiter", "The largest planet"));
        planets.add(new Planet("Saturn", "Famous for its rings"));
        planets.add(new Planet("Uranus", "Spins on its side"));
        planets.add(new Planet("Neptune", "The windiest planet"));
        planets.add(new Planet("Pluto", "A dwarf since 2006"));
        planets.add(new Planet("Haumea", "A dwarf shaped like an egg"));
        planets.add(new Planet("Eris", "A dwarf heavier than Pluto"));

        PlanetAdapter adapter = new PlanetAdapter(planets);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String text = "You chose " + adapter.getItem(position).name;
            Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
        });
    }
}
