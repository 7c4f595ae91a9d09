package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.view.View;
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
        View form = getLayoutInflater().inflate(R.layout.dialog_rename, null);
        new AlertDialog.Builder(this)
                .setTitle("Rename hotspot")
                .setView(form)
                .setNegativeButton("Cancel", null)
                .setPositiveButton("Save", (dialog, which) -> {
                    EditText field = form.findViewById(R.id.new_name);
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
