package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.List;

class TrailAdapter extends RecyclingAdapter<TrailAdapter.Holder> {
    private final List<Trail> trails;

    TrailAdapter(List<Trail> trails) {
        this.trails = trails;
    }

    @Override
    public int getItemCount() {
        return trails.size();
    }

    @Override
    public Holder onCreateViewHolder(ViewGroup parent, int viewType) {
        View row = LayoutInflater.from(parent.getContext())
                .inflate(R.layout.row_trail, parent, false);
        return new Holder(row);
    }

    @Override
    public void onBindViewHolder(Holder holder, int position) {
        Trail trail = trails.get(position);
        holder.name.setText(trail.name());
        holder.length.setText(trail.km() + " km");
        if (trail.closed()) {
            holder.closed.setVisibility(View.VISIBLE);
        }
    }

    static class Holder extends RecyclingAdapter.ViewHolder {
        final TextView name;
        final TextView length;
        final View closed;

        Holder(View row) {
            super(row);
            name = row.findViewById(R.id.name);
            length = row.findViewById(R.id.length);
            closed = row.findViewById(R.id.closed);
        }
    }
}
