package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class RoomAdapter extends BaseAdapter {
    private final LayoutInflater inflater;
    private final List<Room> rooms;

    public RoomAdapter(Context context, List<Room> rooms) {
        this.inflater = LayoutInflater.from(context);
        this.rooms = rooms;
    }

    @Override
    public int getCount() {
        return rooms.size();
    }

    @Override
    public Room getItem(int position) {
        return rooms.get(position);
    }

    @Override
    public long getItemId(int position) {
        return getItem(position).number();
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = inflater.inflate(R.layout.row_room, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView price = row.findViewById(R.id.price);

        Room room = getItem(position);
        name.setText(room.name());
        price.setText("$" + room.price());
        return row;
    }
}
