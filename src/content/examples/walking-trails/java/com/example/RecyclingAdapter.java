package com.example;

import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;

// Gives a ListView's adapter the three methods of a RecyclerView's.
abstract class RecyclingAdapter<H extends RecyclingAdapter.ViewHolder>
        extends BaseAdapter {

    static class ViewHolder {
        final View itemView;

        ViewHolder(View itemView) {
            this.itemView = itemView;
        }
    }

    public abstract int getItemCount();

    public abstract H onCreateViewHolder(ViewGroup parent, int viewType);

    public abstract void onBindViewHolder(H holder, int position);

    @Override
    @SuppressWarnings("unchecked")
    public final View getView(int position, View row, ViewGroup parent) {
        H holder;
        if (row == null) {
            holder = onCreateViewHolder(parent, getItemViewType(position));
            holder.itemView.setTag(holder);
        } else {
            holder = (H) row.getTag();
        }
        onBindViewHolder(holder, position);
        return holder.itemView;
    }

    @Override
    public final int getCount() {
        return getItemCount();
    }

    // A RecyclerView never asks for an item, so there is none to give.
    @Override
    public Object getItem(int position) {
        return position;
    }

    @Override
    public long getItemId(int position) {
        return position;
    }
}
