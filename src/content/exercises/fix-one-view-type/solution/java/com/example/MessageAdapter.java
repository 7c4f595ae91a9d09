package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class MessageAdapter extends ArrayAdapter<Message> {
    private static final int RECEIVED = 0;
    private static final int SENT = 1;
    private static final int TYPE_COUNT = 2;

    public MessageAdapter(Context context, List<Message> messages) {
        super(context, 0, messages);
    }

    @Override
    public int getViewTypeCount() {
        return TYPE_COUNT;
    }

    @Override
    public int getItemViewType(int position) {
        return getItem(position).mine ? SENT : RECEIVED;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        Message message = getItem(position);
        if (convertView == null) {
            int layout = message.mine
                    ? R.layout.row_sent
                    : R.layout.row_received;
            convertView = LayoutInflater.from(getContext())
                    .inflate(layout, parent, false);
        }
        TextView text = convertView.findViewById(R.id.text);
        text.setText(message.text);
        return convertView;
    }
}
