package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;

/** Knows how many orders there are, and holds none of them. */
public class OrderAdapter extends BaseAdapter {
    private final OrderLoader loader;
    private final int count;

    OrderAdapter(OrderLoader loader, int count) {
        this.loader = loader;
        this.count = count;
    }

    @Override
    public int getCount() {
        return count;
    }

    @Override
    public View getView(int position, View row, ViewGroup parent) {
        if (row == null) {
            row = LayoutInflater.from(parent.getContext())
                    .inflate(R.layout.row_order, parent, false);
            row.setTag(new Holder(row));
        }
        Holder holder = (Holder) row.getTag();
        if (holder.request != null) holder.request.cancel();

        holder.showLoading(position);
        holder.request = loader.load(position, holder::show);
        return row;
    }

    @Override
    public Order getItem(int position) {
        return loader.cached(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    private static class Holder {
        final TextView number, title, item, price;
        OrderLoader.Request request;

        Holder(View row) {
            number = row.findViewById(R.id.number);
            title = row.findViewById(R.id.title);
            item = row.findViewById(R.id.item);
            price = row.findViewById(R.id.price);
        }

        void showLoading(int position) {
            number.setText(String.format("%,d", position + 1));
            title.setText("");
            item.setText("Loading…");
            price.setText("");
        }

        void show(Order order) {
            title.setText(order.title);
            item.setText(order.item);
            price.setText(order.price);
        }
    }
}
