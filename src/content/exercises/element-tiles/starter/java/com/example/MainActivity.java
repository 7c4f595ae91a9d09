package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ElementAdapter adapter = new ElementAdapter(this, Element.first20());
        ListView elements = findViewById(R.id.elements);
        elements.setAdapter(adapter);
        elements.setOnItemClickListener((parent, tile, position, id) -> {
            String name = adapter.getItem(position).name();
            Toast.makeText(this, name + " is number " + (position + 1),
                    Toast.LENGTH_SHORT).show();
        });
    }
}
