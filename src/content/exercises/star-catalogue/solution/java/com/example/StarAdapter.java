package com.example;

import android.os.Handler;
import android.os.Looper;
import android.util.LruCache;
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
    private final LruCache<Integer, String> cache = new LruCache<>(100);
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
        if (holder.request != null) holder.request.cancelled = true;

        String known = cache.get(position);
        holder.name.setText(known != null ? known : "Loading…");
        if (known == null) load(position, holder);
        return row;
    }

    private void load(int position, Holder holder) {
        Request request = new Request();
        holder.request = request;
        worker.execute(() -> {
            if (request.cancelled) return;
            String name = catalogue.nameAt(position);
            cache.put(position, name);
            main.post(() -> {
                if (!request.cancelled) holder.name.setText(name);
            });
        });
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

    private static class Request {
        volatile boolean cancelled;
    }

    private static class Holder {
        final TextView number, name;
        Request request;

        Holder(View row) {
            number = row.findViewById(R.id.number);
            name = row.findViewById(R.id.name);
        }
    }
}
