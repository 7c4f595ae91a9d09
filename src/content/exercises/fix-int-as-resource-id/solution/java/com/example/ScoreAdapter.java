package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ScoreAdapter extends ArrayAdapter<Score> {
    public ScoreAdapter(Context context, List<Score> scores) {
        super(context, 0, scores);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_score, parent, false);
        }
        TextView rank = convertView.findViewById(R.id.rank);
        TextView player = convertView.findViewById(R.id.player);
        TextView points = convertView.findViewById(R.id.points);

        Score score = getItem(position);
        rank.setText(String.valueOf(position + 1));
        player.setText(score.player);
        points.setText(String.valueOf(score.points));
        return convertView;
    }
}
