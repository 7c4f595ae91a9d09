package com.example;

import android.os.Handler;
import android.os.Looper;
import android.util.LruCache;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;

/** Fetches orders on a worker thread, and remembers the latest. */
public class OrderLoader {
    /** One wish for data, which can be taken back. */
    static class Request {
        private volatile boolean cancelled;

        void cancel() {
            cancelled = true;
        }
    }

    private final LruCache<Integer, Order> cache = new LruCache<>(100);
    private final Handler main = new Handler(Looper.getMainLooper());
    private final OrderDatabase database;
    private final ExecutorService worker;

    OrderLoader(OrderDatabase database, ExecutorService worker) {
        this.database = database;
        this.worker = worker;
    }

    /** Never waits. Gives null if the order is not in memory. */
    Order cached(int position) {
        return cache.get(position);
    }

    /** Calls back on the main thread: at once if it can, or else later. */
    Request load(int position, Consumer<Order> callback) {
        Request request = new Request();
        Order known = cached(position);
        if (known != null) {
            callback.accept(known);
            return request;
        }
        worker.execute(() -> {
            if (request.cancelled) return; // Saves the query.
            Order order = fetch(position);
            main.post(() -> {
                if (!request.cancelled) callback.accept(order);
            });
        });
        return request;
    }

    /** Warms the cache with the rows that the user is heading for. */
    Request prefetch(int from, int step, int count) {
        Request request = new Request();
        worker.execute(() -> {
            for (int i = 0; i < 10 && !request.cancelled; i++) {
                int position = from + i * step;
                if (position >= 0 && position < count) fetch(position);
            }
        });
        return request;
    }

    // Runs on the worker. An LruCache is safe to share between threads.
    private Order fetch(int position) {
        Order order = cache.get(position);
        if (order == null) {
            order = database.orderAt(position);
            cache.put(position, order);
        }
        return order;
    }
}
