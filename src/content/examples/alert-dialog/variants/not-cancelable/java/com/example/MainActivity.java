package com.example;

import android.os.Bundle;
import android.util.Log;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private static final String TAG = "Notes";
    private ArrayAdapter<String> notes;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        notes = new ArrayAdapter<>(this, R.layout.row_note);
        notes.addAll("Gift ideas", "Packing list", "Soup recipe",
                "Books to borrow", "Garden plan", "Bike repairs");
        ListView list = findViewById(R.id.list);
        list.setAdapter(notes);
        list.setOnItemClickListener((parent, row, position, id) ->
                askToDelete(notes.getItem(position)));
    }

    private void askToDelete(String note) {
        new AlertDialog.Builder(this)
                .setIcon(R.drawable.bin)
                .setTitle("Delete this note?")
                .setMessage(note + " will be gone for good.")
                .setPositiveButton("Delete", (dialog, which) -> {
                    Log.d(TAG, "Delete");
                    notes.remove(note);
                })
                .setNegativeButton("Keep", (dialog, which) ->
                        Log.d(TAG, "Keep"))
                .setNeutralButton("Copy", (dialog, which) ->
                        notes.add(note + " (copy)"))
                .setCancelable(false)
                .setOnCancelListener(dialog -> Log.d(TAG, "onCancel"))
                .setOnDismissListener(dialog -> Log.d(TAG, "onDismiss"))
                .show();
        Log.d(TAG, "show() has returned");
    }
}
