package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Planet> planets = new ArrayList<>(Planet.all());
        PlanetAdapter adapter = new PlanetAdapter(this, planets);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.pluto).setOnClickListener(button -> {
            planets.add(new Planet("Pluto", "248 Earth years"));
            adapter.notifyDataSetChanged();
            list.setSelection(planets.size() - 1);
            button.setEnabled(false);
        });
    }
}
