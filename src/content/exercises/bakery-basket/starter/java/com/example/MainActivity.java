package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.os.SystemClock;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    private static final String[] BREADS = {
        "Baguette", "Cinnamon bun", "Croissant", "Focaccia", "Rye loaf"};
    private int inBasket;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(this, R.layout.row_bread, BREADS));
        list.setOnItemClickListener((parent, row, position, id) ->
                add(BREADS[position]));
        findViewById(R.id.order).setOnClickListener(v -> order());
    }

    private void add(String bread) {
        inBasket++;
        say(bread + " added, " + inBasket + " in your basket");
    }

    private void order() {
        new Thread(() -> {
            SystemClock.sleep(800); // The bakery takes a moment to answer.
        }).start();
    }

    private void say(String text) {
        Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
    }
}
