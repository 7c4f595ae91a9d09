package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import java.util.List;

public class MainActivity extends Activity {
    private final List<String> guests = Guests.invited();

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArrayAdapter<String> adapter =
                new ArrayAdapter<>(this, R.layout.row_guest, guests);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        // These three change the data, and tell nobody.
        findViewById(R.id.rename).setOnClickListener(view -> {
            guests.set(0, "Dr Amara Voss");
        });
        findViewById(R.id.invite).setOnClickListener(view -> {
            guests.add(0, "Uncle Bertie");
            findViewById(R.id.banner).setVisibility(View.VISIBLE);
        });
        findViewById(R.id.halve).setOnClickListener(view -> {
            guests.subList(guests.size() / 2, guests.size()).clear();
        });

        findViewById(R.id.notify).setOnClickListener(view -> {
            adapter.notifyDataSetChanged();
        });
    }
}
