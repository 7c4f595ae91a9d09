package com.example;

import android.os.Bundle;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private BirdLog birds;
    private SimpleCursorAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        birds = new BirdLog(this);
        String[] from = {"seen", "species"};
        int[] to = {R.id.time, R.id.name};
        adapter = new SimpleCursorAdapter(this, R.layout.row_sighting,
                birds.newestFirst(), from, to, 0);

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            birds.delete(id);
            refresh();
            return true;
        });
        findViewById(R.id.add).setOnClickListener(v -> addTypedBird());
    }

    private void addTypedBird() {
        EditText field = findViewById(R.id.species);
        String species = field.getText().toString().trim();
        if (!species.isEmpty()) {
            birds.add(species);
            field.setText("");
            refresh();
        }
    }

    private void refresh() {
        adapter.swapCursor(birds.newestFirst());
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        birds.close();
        super.onDestroy();
    }
}
