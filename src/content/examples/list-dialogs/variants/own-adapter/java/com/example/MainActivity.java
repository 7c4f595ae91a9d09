package com.example;

import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    private String[] branches;
    private String[] sizes;
    private String[] toppings;
    private int branch = 0;
    private int size = 1;
    private boolean[] chosen;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        branches = getResources().getStringArray(R.array.branches);
        sizes = getResources().getStringArray(R.array.sizes);
        toppings = getResources().getStringArray(R.array.toppings);
        chosen = new boolean[toppings.length];
        chosen[1] = true;
        showOrder();

        findViewById(R.id.branch).setOnClickListener(v -> askBranch());
        findViewById(R.id.size).setOnClickListener(v -> askSize());
        findViewById(R.id.toppings).setOnClickListener(v -> askToppings());
    }

    private void askBranch() {
        ArrayAdapter<String> adapter =
                new ArrayAdapter<>(this, R.layout.row_branch, branches);
        new AlertDialog.Builder(this)
                .setTitle("Which branch?")
                .setAdapter(adapter, (dialog, which) -> {
                    branch = which;
                    showOrder();
                })
                .show();
    }

    private void askSize() {
        new AlertDialog.Builder(this)
                .setTitle("How hungry are you?")
                .setSingleChoiceItems(sizes, size, null)
                .setPositiveButton("OK", (dialog, which) -> {
                    ListView list = ((AlertDialog) dialog).getListView();
                    size = list.getCheckedItemPosition();
                    showOrder();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void askToppings() {
        // Taps change a copy, so that Cancel leaves the order as it was.
        boolean[] draft = chosen.clone();
        new AlertDialog.Builder(this)
                .setTitle("What goes on top?")
                .setMultiChoiceItems(toppings, draft,
                        (dialog, which, isOn) -> draft[which] = isOn)
                .setPositiveButton("OK", (dialog, which) -> {
                    chosen = draft;
                    showOrder();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    private void showOrder() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < toppings.length; i++) {
            if (chosen[i]) {
                names.add(toppings[i]);
            }
        }
        show(R.id.branch, branches[branch]);
        show(R.id.size, sizes[size]);
        show(R.id.toppings,
                names.isEmpty() ? "None" : String.join(", ", names));
    }

    private void show(int id, String text) {
        TextView view = findViewById(id);
        view.setText(text);
    }
}
