package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class LineupAdapter extends ArrayAdapter<Object> {
    private static final int DAY = 0;
    private static final int GIG = 1;

    private final LayoutInflater inflater;

    public LineupAdapter(Context context, List<Object> rows) {
        super(context, 0, rows);
        inflater = LayoutInflater.from(context);
    }

    @Override
    public int getViewTypeCount() {
        return 2;
    }

    @Override
    public int getItemViewType(int position) {
        return getItem(position) instanceof Gig ? GIG : DAY;
    }

    @Override
    public boolean areAllItemsEnabled() {
        return false;
    }

    @Override
    public boolean isEnabled(int position) {
        return getItemViewType(position) == GIG;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (getItemViewType(position) == DAY) {
            return dayRow((String) getItem(position), convertView, parent);
        }
        return gigRow((Gig) getItem(position), convertView, parent);
    }

    private View dayRow(String day, View row, ViewGroup parent) {
        if (row == null) {
            row = inflater.inflate(R.layout.row_day, parent, false);
        }
        ((TextView) row).setText(day);
        return row;
    }

    private View gigRow(Gig gig, View row, ViewGroup parent) {
        if (row == null) {
            row = inflater.inflate(R.layout.row_gig, parent, false);
        }
        TextView time = row.findViewById(R.id.time);
        TextView band = row.findViewById(R.id.band);
        time.setText(gig.time);
        band.setText(gig.band);
        return row;
    }
}
