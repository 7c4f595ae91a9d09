package com.example;

import android.content.Context;
import android.widget.ArrayAdapter;
import android.widget.Filter;
import java.util.ArrayList;
import java.util.List;

public class SpiceAdapter extends ArrayAdapter<String> {
    private final List<String> allSpices;

    public SpiceAdapter(Context context, List<String> spices) {
        super(context, android.R.layout.simple_list_item_1, spices);
        allSpices = spices;
    }

    @Override
    public Filter getFilter() {
        return filter;
    }

    // The built-in filter matches only the start of a word.
    private final Filter filter = new Filter() {
        @Override
        protected FilterResults performFiltering(CharSequence query) {
            String wanted = query.toString().toLowerCase();
            List<String> matches = new ArrayList<>();
            for (String spice : allSpices) {
                if (spice.toLowerCase().contains(wanted)) {
                    matches.add(spice);
                }
            }
            FilterResults results = new FilterResults();
            results.values = matches;
            results.count = matches.size();
            return results;
        }

        @Override
        @SuppressWarnings("unchecked")
        protected void publishResults(
                CharSequence query, FilterResults results) {
            clear();
            addAll((List<String>) results.values);
        }
    };
}
