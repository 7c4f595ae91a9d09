package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class PaymentAdapter extends ArrayAdapter<Payment> {
    private static final int GREEN = 0xFF0B8A3C;
    private static final int BLACK = 0xFF212121;

    public PaymentAdapter(Context context, List<Payment> payments) {
        super(context, 0, payments);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_payment, parent, false);
        }
        TextView payee = row.findViewById(R.id.payee);
        TextView amount = row.findViewById(R.id.amount);

        Payment payment = getItem(position);
        payee.setText(payment.payee);
        amount.setText(String.format("%+.2f", payment.cents / 100.0));
        if (payment.cents > 0) {
            amount.setTextColor(GREEN);
        }
        return row;
    }
}
