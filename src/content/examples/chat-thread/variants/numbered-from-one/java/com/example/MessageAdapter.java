package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class MessageAdapter extends ArrayAdapter<Message> {
    private static final int THEIRS = 1;
    private static final int MINE = 2;

    public MessageAdapter(Context context, List<Message> messages) {
        super(context, 0, messages);
    }

    @Override
    public int getViewTypeCount() {
        return 2;
    }

    @Override
    public int getItemViewType(int position) {
        return getItem(position).isMine ? MINE : THEIRS;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            int layout = getItemViewType(position) == MINE
                    ? R.layout.row_mine
                    : R.layout.row_theirs;
            row = LayoutInflater.from(getContext())
                    .inflate(layout, parent, false);
        }
        TextView text = row.findViewById(R.id.text);
        text.setText(getItem(position).text);
        return row;
    }
}
