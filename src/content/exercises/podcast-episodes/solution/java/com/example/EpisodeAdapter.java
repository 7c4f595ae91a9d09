package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.List;

class EpisodeAdapter extends RecyclingAdapter<EpisodeAdapter.Holder> {
    private final List<Episode> episodes;

    EpisodeAdapter(List<Episode> episodes) {
        this.episodes = episodes;
    }

    @Override
    public int getItemCount() {
        return episodes.size();
    }

    @Override
    public Holder onCreateViewHolder(ViewGroup parent, int viewType) {
        View row = LayoutInflater.from(parent.getContext())
                .inflate(R.layout.row_episode, parent, false);
        return new Holder(row);
    }

    @Override
    public void onBindViewHolder(Holder holder, int position) {
        Episode episode = episodes.get(position);
        holder.number.setText(String.valueOf(episode.number()));
        holder.title.setText(episode.title());
        holder.note.setText(episode.played() ? "Played" : "Not played yet");
    }

    static class Holder extends RecyclingAdapter.ViewHolder {
        final TextView number;
        final TextView title;
        final TextView note;

        Holder(View row) {
            super(row);
            number = row.findViewById(R.id.number);
            title = row.findViewById(R.id.title);
            note = row.findViewById(R.id.note);
        }
    }
}
