package com.example;

import android.os.Handler;
import android.os.Looper;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class StarAdapter extends BaseAdapter {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Handler main = new Handler(Looper.getMainLooper());
    private final Catalogue catalogue;

    StarAdapter(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public View getView(int position, View row, ViewGroup parent) {
        if (row == null) {
            row = LayoutInflater.from(parent.getContext())
                    .inflate(R.layout.row_star, parent, false);
            row.setTag(new Holder(row));
        }
        Holder holder = (Holder) row.getTag();
        holder.number.setText(String.valueOf(position + 1));

        worker.execute(() -> {
            String name = catalogue.nameAt(position);
            main.post(() -> holder.name.setText(name));
        });
        return row;
    }

    @Override
    public int getCount() {
        return Catalogue.SIZE;
    }

    @Override
    public Object getItem(int position) {
        return null;
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    private static class Holder {
        final TextView number, name;

        Holder(View row) {
            number = row.findViewById(R.id.number);
            name = row.findViewById(R.id.name);
        }
    }
}
