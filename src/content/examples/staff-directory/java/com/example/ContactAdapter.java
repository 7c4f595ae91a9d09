package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ContactAdapter extends ArrayAdapter<Contact> {
    public ContactAdapter(Context context, List<Contact> contacts) {
        super(context, 0, contacts);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_contact, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView team = row.findViewById(R.id.team);
        TextView phone = row.findViewById(R.id.phone);

        Contact contact = getItem(position);
        name.setText(contact.name);
        team.setText(contact.team);
        phone.setText(contact.phone);
        return row;
    }
}
