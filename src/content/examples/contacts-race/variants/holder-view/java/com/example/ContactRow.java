package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.widget.FrameLayout;
import android.widget.TextView;

/** A row that knows its own children, and how to show a contact. */
public class ContactRow extends FrameLayout {
    private final TextView initials;
    private final TextView name;
    private final TextView email;

    public ContactRow(Context context) {
        super(context);
        LayoutInflater.from(context).inflate(R.layout.row_contact, this, true);
        initials = findViewById(R.id.initials);
        name = findViewById(R.id.name);
        email = findViewById(R.id.email);
    }

    void bind(Contact contact) {
        initials.getBackground().mutate().setTint(contact.color);
        initials.setText(contact.initials);
        name.setText(contact.name);
        email.setText(contact.email);
    }
}
