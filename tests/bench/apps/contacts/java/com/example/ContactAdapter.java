package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.CheckBox;
import android.widget.TextView;
import java.util.List;

public class ContactAdapter extends BaseAdapter {
    private final LayoutInflater inflater;
    private final List<Contact> contacts;

    public ContactAdapter(Context context, List<Contact> contacts) {
        this.inflater = LayoutInflater.from(context);
        this.contacts = contacts;
    }

    @Override
    public int getCount() {
        return contacts.size();
    }

    @Override
    public Contact getItem(int position) {
        return contacts.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = inflater.inflate(R.layout.row_contact, parent, false);
            convertView.setTag(new Holder(convertView));
        }
        Holder holder = (Holder) convertView.getTag();
        Contact contact = getItem(position);
        holder.name.setText(contact.getName());
        holder.phone.setText(contact.getPhone());
        holder.favourite.setOnCheckedChangeListener(null);
        holder.favourite.setChecked(contact.isFavourite());
        holder.favourite.setOnCheckedChangeListener((box, isChecked) -> contact.setFavourite(isChecked));
        return convertView;
    }

    private static class Holder {
        final TextView name;
        final TextView phone;
        final CheckBox favourite;

        Holder(View row) {
            name = row.findViewById(R.id.name);
            phone = row.findViewById(R.id.phone);
            favourite = row.findViewById(R.id.favourite);
        }
    }
}
