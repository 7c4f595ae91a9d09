package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.Filter;
import android.widget.Filterable;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public class PlantAdapter extends BaseAdapter implements Filterable {
    private final List<Plant> all;
    private List<Plant> shown;

    private final Filter filter = new Filter() {
        @Override
        protected FilterResults performFiltering(CharSequence text) {
            String query = text.toString().trim().toLowerCase(Locale.ROOT);
            List<Plant> matches = new ArrayList<>();
            for (Plant plant : all) {
                if (isMatch(plant, query)) matches.add(plant);
            }
            FilterResults results = new FilterResults();
            results.values = matches;
            results.count = matches.size();
            return results;
        }

        @Override
        @SuppressWarnings("unchecked")
        protected void publishResults(
                CharSequence text, FilterResults results) {
            shown = (List<Plant>) results.values;
            notifyDataSetChanged();
        }
    };

    public PlantAdapter(List<Plant> plants) {
        all = plants;
        shown = plants;
    }

    @Override
    public Filter getFilter() {
        return filter;
    }

    @Override
    public int getCount() {
        return shown.size();
    }

    @Override
    public Plant getItem(int position) {
        return shown.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(parent.getContext())
                    .inflate(R.layout.row_plant, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView latin = row.findViewById(R.id.latin);

        Plant plant = getItem(position);
        name.setText(plant.name);
        latin.setText(plant.latin);
        return row;
    }

    private static boolean isMatch(Plant plant, String query) {
        return plant.name.toLowerCase(Locale.ROOT).contains(query)
                || plant.latin.toLowerCase(Locale.ROOT).contains(query);
    }
}
