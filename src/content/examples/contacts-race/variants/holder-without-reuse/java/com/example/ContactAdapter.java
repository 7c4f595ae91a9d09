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
        View row = null;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_contact, parent, false);
            row.setTag(new ViewHolder(row));
        }
        ViewHolder holder = (ViewHolder) row.getTag();

        Contact contact = getItem(position);
        holder.initials.getBackground().mutate().setTint(contact.color);
        holder.initials.setText(contact.initials);
        holder.name.setText(contact.name);
        holder.email.setText(contact.email);
        return row;
    }

    private static class ViewHolder {
        final TextView initials;
        final TextView name;
        final TextView email;

        ViewHolder(View row) {
            initials = row.findViewById(R.id.initials);
            name = row.findViewById(R.id.name);
            email = row.findViewById(R.id.email);
        }
    }
}
