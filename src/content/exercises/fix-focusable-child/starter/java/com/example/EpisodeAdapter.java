package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import android.widget.Toast;
import java.util.List;

public class EpisodeAdapter extends ArrayAdapter<Episode> {
    public EpisodeAdapter(Context context, List<Episode> episodes) {
        super(context, 0, episodes);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_episode, parent, false);
        }
        TextView title = convertView.findViewById(R.id.title);
        TextView length = convertView.findViewById(R.id.length);
        View download = convertView.findViewById(R.id.download);

        Episode episode = getItem(position);
        title.setText(episode.title);
        length.setText(episode.minutes + " min");
        download.setOnClickListener(button -> {
            String message = "Downloading " + episode.title;
            Toast.makeText(getContext(), message, Toast.LENGTH_SHORT).show();
        });
        return convertView;
    }
}
