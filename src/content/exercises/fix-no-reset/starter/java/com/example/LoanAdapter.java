package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class LoanAdapter extends ArrayAdapter<Loan> {
    private static final int RED = 0xFFC62828;

    public LoanAdapter(Context context, List<Loan> loans) {
        super(context, 0, loans);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            convertView = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_loan, parent, false);
        }
        TextView title = convertView.findViewById(R.id.title);
        View badge = convertView.findViewById(R.id.badge);

        Loan loan = getItem(position);
        title.setText(loan.title);
        if (loan.daysLeft < 0) {
            title.setTextColor(RED);
            badge.setVisibility(View.VISIBLE);
        }
        return convertView;
    }
}
