package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MainActivity extends Activity {
    private List<String> loans;
    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        loans = Library.loans();
        adapter = new ArrayAdapter<>(this, R.layout.row_loan, loans);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        list.setOnItemClickListener((parent, row, position, id) ->
                giveBack(position));
        findViewById(R.id.sort).setOnClickListener(view -> sort());
        findViewById(R.id.sync).setOnClickListener(view -> sync());
    }

    private void giveBack(int position) {
        loans.remove(position);
    }

    private void sort() {
        List<String> sorted = new ArrayList<>(loans);
        Collections.sort(sorted);
        adapter.notifyDataSetChanged();
    }

    private void sync() {
        loans = Library.loans();
        adapter.notifyDataSetChanged();
    }
}
