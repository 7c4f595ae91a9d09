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
import java.util.concurrent.atomic.AtomicBoolean;

public class ScanAdapter extends BaseAdapter {
    private final Handler main = new Handler(Looper.getMainLooper());
    private final ScanDatabase database;
    private final ExecutorService worker;
    private LruCache<Integer, String> cache = new LruCache<>(100);
    private int count;

    ScanAdapter(ScanDatabase database, ExecutorService worker) {
        this.database = database;
        this.worker = worker;
    }

    /** A count and a cache describe one moment, so they change together. */
    void replace(int newCount, LruCache<Integer, String> newCache) {
        count = newCount;
        cache = newCache;
        notifyDataSetChanged();
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        TextView row = (TextView) (convertView != null ? convertView
                : LayoutInflater.from(parent.getContext())
                        .inflate(R.layout.row_scan, parent, false));
        if (row.getTag() != null) ((AtomicBoolean) row.getTag()).set(false);

        String scan = getItem(position);
        row.setText(scan != null ? scan : "Loading…");
        if (scan == null) load(position, row);
        return row;
    }

    private void load(int position, TextView row) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        row.setTag(wanted);
        worker.execute(() -> {
            if (!wanted.get()) return;
            String scan = database.scanAt(position);
            main.post(() -> {
                cache.put(position, scan);
                if (wanted.get()) row.setText(scan);
            });
        });
    }

    @Override
    public int getCount() {
        return count;
    }

    @Override
    public String getItem(int position) {
        return cache.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }
}
