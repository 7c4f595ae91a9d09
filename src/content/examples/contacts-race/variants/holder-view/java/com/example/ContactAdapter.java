package com.example;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import java.util.List;

public class ContactAdapter extends ArrayAdapter<Contact> {
    public ContactAdapter(Context context, List<Contact> contacts) {
        super(context, 0, contacts);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        ContactRow row = (ContactRow) convertView;
        if (row == null) {
            row = new ContactRow(getContext());
        }
        row.bind(getItem(position));
        return row;
    }
}
