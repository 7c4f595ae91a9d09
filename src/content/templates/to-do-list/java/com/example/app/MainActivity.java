package com.example.app;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.Toast;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.Arrays;

public class MainActivity extends AppCompatActivity {
    private ArrayList<String> tasks;
    private ArrayAdapter<String> adapter;
    private ListView list;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        tasks = savedInstanceState == null
                ? new ArrayList<>(Arrays.asList("Water the plants", "Call home"))
                : savedInstanceState.getStringArrayList("tasks");
        adapter = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_multiple_choice, tasks);

        list = findViewById(R.id.list);
        list.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE);
        list.setAdapter(adapter);
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            askToDelete(position);
            return true;
        });
        findViewById(R.id.add).setOnClickListener(button -> askForTask());
    }

    @Override
    protected void onSaveInstanceState(Bundle outState) {
        super.onSaveInstanceState(outState);
        outState.putStringArrayList("tasks", tasks);
    }

    private void askForTask() {
        EditText input = new EditText(this);
        input.setHint("What needs doing?");
        new AlertDialog.Builder(this)
                .setTitle("New task")
                .setView(input)
                .setPositiveButton("Add", (dialog, which) -> {
                    String task = input.getText().toString().trim();
                    if (!task.isEmpty()) adapter.add(task);
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void askToDelete(int position) {
        new AlertDialog.Builder(this)
                .setMessage("Delete " + tasks.get(position) + "?")
                .setPositiveButton("Delete", (dialog, which) -> delete(position))
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void delete(int position) {
        // The list keeps ticks by position, so they must move up with their rows.
        for (int i = position; i < tasks.size(); i++) {
            list.setItemChecked(i, list.isItemChecked(i + 1));
        }
        String task = tasks.remove(position);
        adapter.notifyDataSetChanged();
        Toast.makeText(this, "Deleted " + task, Toast.LENGTH_SHORT).show();
    }
}
