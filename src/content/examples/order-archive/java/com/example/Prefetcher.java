package com.example;

import android.widget.AbsListView;

/** Asks for the rows just beyond the edge that the list is moving towards. */
public class Prefetcher implements AbsListView.OnScrollListener {
    private final OrderLoader loader;
    private OrderLoader.Request request;
    private int lastFirst = -1;

    Prefetcher(OrderLoader loader) {
        this.loader = loader;
    }

    @Override
    public void onScroll(AbsListView list, int first, int visible, int count) {
        if (visible == 0 || first == lastFirst) return;
        cancel();
        request = first > lastFirst
                ? loader.prefetch(first + visible, 1, count)
                : loader.prefetch(first - 1, -1, count);
        lastFirst = first;
    }

    @Override
    public void onScrollStateChanged(AbsListView list, int state) {}

    void cancel() {
        if (request != null) request.cancel();
    }
}
