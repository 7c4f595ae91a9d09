package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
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
        return 0;
    }

    @Override
    public Room getItem(int position) {
        return null;
    }

    @Override
    public long getItemId(int position) {
        return 0;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        return null;
    }
}
