package com.example;

import android.app.Dialog;
import android.content.Intent;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;
import android.widget.EditText;
import android.widget.TextView;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        findViewById(R.id.tip).setOnClickListener(v -> showBook());
        findViewById(R.id.sign_in).setOnClickListener(v -> showSignIn());
        findViewById(R.id.hours).setOnClickListener(v ->
                startActivity(new Intent(this, HoursActivity.class)));
    }

    private void showBook() {
        Dialog dialog = new Dialog(this);
        dialog.setContentView(R.layout.dialog_book);
        View close = dialog.findViewById(R.id.close);
        close.setOnClickListener(v -> dialog.dismiss());
        dialog.show();
    }

    private void showSignIn() {
        View form = getLayoutInflater()
                .inflate(R.layout.dialog_sign_in, null);
        AlertDialog dialog = new AlertDialog.Builder(this)
                .setTitle("Your library card")
                .setView(form)
                .setPositiveButton("Continue", null)
                .setNegativeButton("Cancel", null)
                .create();

        // The builder's listener always closes the dialog. This one decides.
        Button confirm = dialog.getButton(AlertDialog.BUTTON_POSITIVE);
        confirm.setOnClickListener(v -> {
            if (signIn(form)) {
                dialog.dismiss();
            }
        });
        dialog.show();
    }

    private boolean signIn(View form) {
        EditText name = form.findViewById(R.id.name);
        EditText pin = form.findViewById(R.id.pin);
        if (name.getText().toString().trim().isEmpty()) {
            name.setError("Enter your name");
            return false;
        }
        if (pin.length() != 4) {
            pin.setError("A PIN has 4 digits");
            return false;
        }
        TextView greeting = findViewById(R.id.greeting);
        greeting.setText("Welcome, " + name.getText());
        return true;
    }
}
