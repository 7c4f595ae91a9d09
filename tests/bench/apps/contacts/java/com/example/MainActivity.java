package com.example;

import android.os.Bundle;
import android.widget.ListView;
import android.widget.TextView;
import android.widget.Toast;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    private static final String[] FIRST_NAMES = {"Ada", "Alan", "Grace", "Edsger", "Barbara", "Ken"};
    private static final String[] LAST_NAMES = {"Lovelace", "Turing", "Hopper", "Dijkstra", "Liskov"};

    private final List<Contact> contacts = new ArrayList<>();
    private ContactAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        TextView heading = findViewById(R.id.heading);
        heading.setText("Edit 1000");

        for (String first : FIRST_NAMES) {
            for (String last : LAST_NAMES) {
                contacts.add(new Contact(first + " " + last, "555-01" + (10 + contacts.size())));
            }
        }
        Collections.sort(contacts, (a, b) -> a.getName().compareTo(b.getName()));

        adapter = new ContactAdapter(this, contacts);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, view, position, id) -> {
            Contact contact = adapter.getItem(position);
            Toast.makeText(this, "Calling " + contact.getPhone(), Toast.LENGTH_SHORT).show();
        });
        list.setOnItemLongClickListener((parent, view, position, id) -> {
            confirmDelete(adapter.getItem(position));
            return true;
        });
    }

    private void confirmDelete(Contact contact) {
        new AlertDialog.Builder(this)
                .setTitle("Delete " + contact.getName() + "?")
                .setPositiveButton("Delete", (dialog, which) -> {
                    contacts.remove(contact);
                    adapter.notifyDataSetChanged();
                })
                .setNegativeButton("Cancel", null)
                .show();
    }
}
