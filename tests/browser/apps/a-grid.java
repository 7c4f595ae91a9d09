package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.GridView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        ArrayAdapter<String> adapter = new ArrayAdapter<>(this, android.R.layout.simple_list_item_1);
        for (int seat = 0; seat < 600; seat++) adapter.add("Seat " + seat);

        GridView grid = new GridView(this);
        grid.setNumColumns(3);
        grid.setAdapter(adapter);
        setContentView(grid);
    }
}
