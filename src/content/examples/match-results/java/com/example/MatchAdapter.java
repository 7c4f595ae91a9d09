package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class MatchAdapter extends ArrayAdapter<Match> {
    public MatchAdapter(Context context, List<Match> matches) {
        super(context, R.layout.row_match, matches);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_match, parent, false);
        }
        Match match = getItem(position);
        show(row, R.id.day, match.day());
        show(row, R.id.time, match.time());
        show(row, R.id.home, match.home());
        show(row, R.id.away, match.away());
        show(row, R.id.home_goals, String.valueOf(match.homeGoals()));
        show(row, R.id.away_goals, String.valueOf(match.awayGoals()));
        return row;
    }

    private static void show(View row, int id, String text) {
        TextView view = row.findViewById(id);
        view.setText(text);
    }
}
