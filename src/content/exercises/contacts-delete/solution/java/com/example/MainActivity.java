package com.example;

import android.app.Activity;
import android.app.AlertDialog;
import android.database.Cursor;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.view.View;
import android.widget.CursorAdapter;
import android.widget.EditText;
import android.widget.ListView;

public class MainActivity extends Activity {
    private ContactDatabase database;
    private CursorAdapter adapter;
    private EditText search;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        database = new ContactDatabase(this);
        adapter = new ContactAdapter(this, database.matching(""));
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setEmptyView(findViewById(R.id.empty));
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            Cursor cursor = (Cursor) adapter.getItem(position);
            int nameColumn = cursor.getColumnIndexOrThrow("name");
            confirmDelete(id, cursor.getString(nameColumn));
            return true;
        });
        findViewById(R.id.add).setOnClickListener(v -> askForContact());

        search = findViewById(R.id.search);
        search.addTextChangedListener(new TextWatcher() {
            @Override
            public void afterTextChanged(Editable text) {
                refresh();
            }

            @Override
            public void beforeTextChanged(
                    CharSequence text, int start, int count, int after) {}

            @Override
            public void onTextChanged(
                    CharSequence text, int start, int before, int count) {}
        });
    }

    private void askForContact() {
        View form = getLayoutInflater().inflate(R.layout.dialog_contact, null);
        EditText nameField = form.findViewById(R.id.new_name);
        EditText phoneField = form.findViewById(R.id.new_phone);
        AlertDialog dialog = new AlertDialog.Builder(this)
                .setTitle("New contact")
                .setView(form)
                .setPositiveButton("Save", null)
                .setNegativeButton("Cancel", null)
                .show();

        // A listener on the button itself decides when the dialog closes.
        dialog.getButton(AlertDialog.BUTTON_POSITIVE).setOnClickListener(v -> {
            String name = nameField.getText().toString().trim();
            if (name.isEmpty()) {
                nameField.setError("Enter a name");
                return;
            }
            database.add(name, phoneField.getText().toString().trim());
            refresh();
            dialog.dismiss();
        });
    }

    private void confirmDelete(long id, String name) {
        new AlertDialog.Builder(this)
                .setMessage("Delete " + name + "?")
                .setPositiveButton("Delete", (dialog, which) -> {
                    database.delete(id);
                    refresh();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }

    /** The one place that brings the list up to date. */
    private void refresh() {
        String text = search.getText().toString().trim();
        adapter.changeCursor(database.matching(text));
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        database.close();
        super.onDestroy();
    }
}
