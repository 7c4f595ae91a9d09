package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class SongAdapter extends BaseAdapter {
    private final LayoutInflater inflater;
    private final List<Song> songs;

    public SongAdapter(Context context, List<Song> songs) {
        this.inflater = LayoutInflater.from(context);
        this.songs = songs;
    }

    @Override
    public int getCount() {
        return songs.size();
    }

    @Override
    public Song getItem(int position) {
        return songs.get(position);
    }

    @Override
    public long getItemId(int position) {
        return getItem(position).id;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = inflater.inflate(R.layout.row_song, parent);
        }
        View cover = row.findViewById(R.id.cover);
        TextView title = row.findViewById(R.id.title);
        TextView artist = row.findViewById(R.id.artist);
        TextView length = row.findViewById(R.id.length);

        Song song = getItem(position);
        cover.setBackgroundColor(song.color);
        title.setText(song.title);
        artist.setText(song.artist);
        length.setText(song.length());
        return row;
    }
}
