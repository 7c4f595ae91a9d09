package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        LineupAdapter adapter = new LineupAdapter(this, withDays(Gig.all()));
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            Gig gig = (Gig) adapter.getItem(position);
            Toast.makeText(this, "Saved " + gig.band, Toast.LENGTH_SHORT)
                    .show();
        });
    }

    /** The gigs, with the name of each day before its first one. */
    private static List<Object> withDays(List<Gig> gigs) {
        List<Object> rows = new ArrayList<>();
        String day = null;
        for (Gig gig : gigs) {
            if (!gig.day.equals(day)) {
                day = gig.day;
                rows.add(day);
            }
            rows.add(gig);
        }
        return rows;
    }
}
