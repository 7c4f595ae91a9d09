package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class TeamAdapter extends ArrayAdapter<Team> {
    public TeamAdapter(Context context, List<Team> teams) {
        super(context, 0, teams);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_team, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView score = row.findViewById(R.id.score);

        Team team = getItem(position);
        name.setText(team.name);
        score.setText(String.valueOf(team.score));
        return row;
    }
}
