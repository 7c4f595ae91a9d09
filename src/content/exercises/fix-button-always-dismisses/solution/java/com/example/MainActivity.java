package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;
import android.widget.EditText;
import android.widget.TextView;

public class MainActivity extends Activity {
    private TextView status;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        status = findViewById(R.id.status);
        findViewById(R.id.choose).setOnClickListener(button -> askForCode());
    }

    private void askForCode() {
        View form = getLayoutInflater().inflate(R.layout.dialog_code, null);
        EditText code = form.findViewById(R.id.code);
        AlertDialog dialog = new AlertDialog.Builder(this)
                .setTitle("Choose a code")
                .setView(form)
                .setNegativeButton("Cancel", null)
                .setPositiveButton("Lock", null)
                .show();

        Button lock = dialog.getButton(AlertDialog.BUTTON_POSITIVE);
        lock.setOnClickListener(button -> {
            if (code.length() != 4) {
                code.setError("Use four digits");
                return;
            }
            status.setText("Locked with " + code.getText());
            dialog.dismiss();
        });
    }
}
