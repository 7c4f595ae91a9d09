package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class TrainAdapter extends ArrayAdapter<Train> {
    public TrainAdapter(Context context, List<Train> trains) {
        super(context, 0, trains);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        ViewHolder holder;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_train, parent, false);
            holder = new ViewHolder();
            holder.time = row.findViewById(R.id.time);
            holder.town = row.findViewById(R.id.town);
            holder.platform = row.findViewById(R.id.platform);
            row.setTag(holder);
        } else {
            holder = (ViewHolder) row.getTag();
        }

        Train train = getItem(position);
        holder.time.setText(train.time);
        holder.town.setText(train.town);
        holder.platform.setText(train.platform);
        row.setTag(position); // for a click listener to read
        return row;
    }

    private static class ViewHolder {
        TextView time;
        TextView town;
        TextView platform;
    }
}
