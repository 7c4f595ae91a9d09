package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ParcelAdapter extends ArrayAdapter<Parcel> {
    private static final int GREEN = 0xFF2E7D32;
    private static final int AMBER = 0xFFA85F00;

    public ParcelAdapter(Context context, List<Parcel> parcels) {
        super(context, 0, parcels);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_parcel, parent, false);
            row.setTag(new ViewHolder(row));
        }
        ViewHolder holder = (ViewHolder) row.getTag();

        Parcel parcel = getItem(position);
        holder.sender.setText(parcel.sender);
        holder.code.setText(parcel.code);
        showStatus(holder.status, parcel);
        return row;
    }

    private void showStatus(TextView status, Parcel parcel) {
        status.setText(parcel.delivered ? "Delivered" : "On its way");
        status.setTextColor(parcel.delivered ? GREEN : AMBER);
    }

    private static class ViewHolder {
        final TextView sender;
        final TextView code;
        final TextView status;

        ViewHolder(View row) {
            sender = row.findViewById(R.id.sender);
            code = row.findViewById(R.id.code);
            status = row.findViewById(R.id.status);
        }
    }
}
