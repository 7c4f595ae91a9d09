package com.example;

import android.app.Activity;
import android.database.DataSetObserver;
import android.os.Bundle;
import android.util.Log;
import android.widget.ListView;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private final Till till = new Till();
    private List<Order> orders = new ArrayList<>();
    private OrderAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        orders.addAll(till.next(4));
        adapter = new OrderAdapter(orders);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        watchTheCount();

        findViewById(R.id.add).setOnClickListener(view -> add());
        findViewById(R.id.serve).setOnClickListener(view -> serve());
        findViewById(R.id.rush).setOnClickListener(view -> rush());
        findViewById(R.id.reload).setOnClickListener(view -> reload());
    }

    private void add() {
        orders.add(till.next());
        adapter.notifyDataSetChanged();
    }

    private void serve() {
        if (orders.isEmpty()) return;
        orders.remove(0);
        adapter.notifyDataSetChanged();
    }

    private void rush() {
        for (int i = 0; i < 20; i++) {
            orders.add(till.next());
        }
        adapter.notifyDataSetChanged();
    }

    private void reload() {
        orders = till.next(3);
        adapter.notifyDataSetChanged();
    }

    private void watchTheCount() {
        TextView waiting = findViewById(R.id.waiting);
        waiting.setText(adapter.getCount() + " waiting");
        adapter.registerDataSetObserver(new DataSetObserver() {
            @Override
            public void onChanged() {
                Log.d("Orders", "onChanged: " + adapter.getCount());
                waiting.setText(adapter.getCount() + " waiting");
            }
        });
    }
}
