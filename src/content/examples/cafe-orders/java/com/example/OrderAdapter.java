package com.example;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;

public class OrderAdapter extends BaseAdapter {
    private final List<Order> orders;

    public OrderAdapter(List<Order> orders) {
        this.orders = orders;
    }

    @Override
    public int getCount() {
        return orders.size();
    }

    @Override
    public Order getItem(int position) {
        return orders.get(position);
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
                    .inflate(R.layout.row_order, parent, false);
        }
        TextView number = row.findViewById(R.id.number);
        TextView drink = row.findViewById(R.id.drink);
        TextView customer = row.findViewById(R.id.customer);

        Order order = getItem(position);
        number.setText(String.valueOf(order.number));
        drink.setText(order.drink);
        customer.setText("for " + order.customer);
        return row;
    }
}
