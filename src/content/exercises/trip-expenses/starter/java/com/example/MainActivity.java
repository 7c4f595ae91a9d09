package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.Button;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.TextView;

public class MainActivity extends Activity {
    private ArrayAdapter<String> expenses;
    private int total;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        expenses = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1);
        ListView list = findViewById(R.id.list);
        list.setAdapter(expenses);
        addExpense("Train tickets", 48);
        addExpense("Guest house", 130);
        findViewById(R.id.add).setOnClickListener(v -> askForExpense());
    }

    private void askForExpense() {
        // Show R.layout.dialog_expense in a dialog.
    }

    private void addExpense(String what, int euros) {
        expenses.add(what + ": €" + euros);
        total += euros;
        TextView totalView = findViewById(R.id.total);
        totalView.setText("€" + total + " spent");
    }
}
