package com.example;

import android.content.Context;
import android.util.Log;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ContactAdapter extends ArrayAdapter<String> {
    private int viewsBuilt = 0;

    public ContactAdapter(Context context, List<String> names) {
        super(context, R.layout.row_contact, names);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = null;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_contact, parent, false);
            viewsBuilt++;
        }
        TextView number = row.findViewById(R.id.number);
        TextView name = row.findViewById(R.id.name);
        number.setText(String.valueOf(position));
        name.setText(getItem(position));

        Log.d("getView", "position " + position + ", built " + viewsBuilt);
        return row;
    }
}
