package com.example;

import android.os.Bundle;
import android.util.Log;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity
        implements DeleteDialog.Listener {
    private ArrayList<String> notes = new ArrayList<>(List.of(
            "Call the dentist", "Water the ferns", "Return the ladder"));
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        Log.d("Fridge", "A new MainActivity");
        if (savedInstanceState != null) {
            notes = savedInstanceState.getStringArrayList("notes");
        }

        adapter = new ArrayAdapter<>(this, R.layout.row_note, notes);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) ->
                askToDelete(notes.get(position)));
    }

    private void askToDelete(String note) {
        DeleteDialog.about(note).show(getSupportFragmentManager(), "delete");
    }

    @Override
    public void onDelete(String note) {
        adapter.remove(note);
    }

    @Override
    protected void onSaveInstanceState(Bundle outState) {
        super.onSaveInstanceState(outState);
        outState.putStringArrayList("notes", notes);
    }
}
