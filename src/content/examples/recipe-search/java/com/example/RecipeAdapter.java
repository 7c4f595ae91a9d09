package com.example;

import android.util.Log;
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

public class RecipeAdapter extends BaseAdapter implements Filterable {
    private final List<Recipe> all;
    private List<Recipe> shown;

    private final Filter filter = new Filter() {
        @Override
        protected FilterResults performFiltering(CharSequence text) {
            String query = text.toString().trim().toLowerCase(Locale.ROOT);
            List<Recipe> matches = new ArrayList<>();
            for (Recipe recipe : all) {
                if (recipe.mentions(query)) matches.add(recipe);
            }
            log("Searched");
            FilterResults results = new FilterResults();
            results.values = matches;
            results.count = matches.size();
            return results;
        }

        @Override
        @SuppressWarnings("unchecked")
        protected void publishResults(
                CharSequence text, FilterResults results) {
            log("Published");
            shown = (List<Recipe>) results.values;
            notifyDataSetChanged();
        }
    };

    public RecipeAdapter(List<Recipe> recipes) {
        all = recipes;
        shown = recipes;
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
    public Recipe getItem(int position) {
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
                    .inflate(R.layout.row_recipe, parent, false);
        }
        TextView name = row.findViewById(R.id.name);
        TextView ingredients = row.findViewById(R.id.ingredients);

        Recipe recipe = getItem(position);
        name.setText(recipe.name);
        ingredients.setText(recipe.ingredients);
        return row;
    }

    private static void log(String step) {
        Log.d("Search", step + " on " + Thread.currentThread().getName());
    }
}
