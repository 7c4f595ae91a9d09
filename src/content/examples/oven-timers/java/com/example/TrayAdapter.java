package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.ProgressBar;
import android.widget.TextView;
import java.util.List;

public class TrayAdapter extends ArrayAdapter<Tray> {
    TrayAdapter(Context context, List<Tray> trays) {
        super(context, 0, trays);
    }

    @Override
    public View getView(int position, View row, ViewGroup parent) {
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_tray, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView left = row.findViewById(R.id.left);
        ProgressBar done = row.findViewById(R.id.done);

        Tray tray = getItem(position);
        name.setText(tray.name);
        left.setText(tray.left == 0 ? "Ready"
                : String.format("%d:%02d", tray.left / 60, tray.left % 60));
        done.setProgress(100 - 100 * tray.left / tray.seconds);
        return row;
    }
}
