package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class SongAdapter extends ArrayAdapter<Song> {
    public SongAdapter(Context context, List<Song> songs) {
        super(context, 0, songs);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_song, parent, false);
        }
        bind(row, getItem(position));
        return row;
    }

    void bind(View row, Song song) {
        TextView title = row.findViewById(R.id.title);
        TextView votes = row.findViewById(R.id.votes);
        title.setText(song.title);
        votes.setText(String.valueOf(song.votes));
    }
}
