package com.example.app;

import android.os.Bundle;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import androidx.appcompat.app.AppCompatActivity;
import java.util.Random;

public class MainActivity extends AppCompatActivity {
    private final Random random = new Random();
    private RollDatabase database;
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new RollDatabase(this);
        adapter = new SimpleCursorAdapter(
                this, android.R.layout.simple_list_item_2, database.allRolls(),
                new String[] {"total", "dice"},
                new int[] {android.R.id.text1, android.R.id.text2}, 0);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            database.delete(id);
            adapter.changeCursor(database.allRolls());
            return true;
        });
        findViewById(R.id.add).setOnClickListener(button -> {
            database.add(random.nextInt(6) + 1, random.nextInt(6) + 1);
            adapter.changeCursor(database.allRolls());
        });
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
        adapter.changeCursor(null);
        database.close();
    }
}
