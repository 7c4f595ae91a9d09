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
            row.setTag(new ViewHolder(row));
        }
        ViewHolder holder = (ViewHolder) row.getTag();

        Contact contact = getItem(position);
        holder.name.setText(contact.name);
        holder.team.setText(contact.team);
        holder.phone.setText(contact.phone);
        return row;
    }

    private static class ViewHolder {
        final TextView name;
        final TextView team;
        final TextView phone;

        ViewHolder(View row) {
            name = row.findViewById(R.id.name);
            team = row.findViewById(R.id.team);
            phone = row.findViewById(R.id.phone);
        }
    }
}
