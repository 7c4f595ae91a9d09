package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

class EpisodeAdapter extends BaseAdapter {
    private final List<Episode> episodes;

    EpisodeAdapter(List<Episode> episodes) {
        this.episodes = episodes;
    }

    @Override
    public int getCount() {
        return episodes.size();
    }

    @Override
    public Episode getItem(int position) {
        return episodes.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = LayoutInflater.from(parent.getContext())
                .inflate(R.layout.row_episode, parent, false);
        TextView number = row.findViewById(R.id.number);
        TextView title = row.findViewById(R.id.title);
        TextView note = row.findViewById(R.id.note);

        Episode episode = episodes.get(position);
        number.setText(String.valueOf(episode.number()));
        title.setText(episode.title());
        if (episode.played()) {
            note.setText("Played");
        }
        return row;
    }
}
