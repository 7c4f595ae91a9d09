package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class MessageAdapter extends ArrayAdapter<Message> {
    public MessageAdapter(Context context, List<Message> messages) {
        super(context, 0, messages);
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
