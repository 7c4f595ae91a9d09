package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.widget.EditText;
import android.widget.TextView;

public class MainActivity extends Activity {
    private TextView name;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        name = findViewById(R.id.name);
        findViewById(R.id.rename).setOnClickListener(button -> askForName());
    }

    private void askForName() {
        new AlertDialog.Builder(this)
                .setTitle("Rename hotspot")
                .setView(R.layout.dialog_rename)
                .setNegativeButton("Cancel", null)
                .setPositiveButton("Save", (dialog, which) -> {
                    EditText field = findViewById(R.id.new_name);
                    rename(field.getText().toString().trim());
                })
                .show();
    }

    private void rename(String newName) {
        if (!newName.isEmpty()) {
            name.setText(newName);
        }
    }
}
