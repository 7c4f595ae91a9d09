package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<Day> days = Day.forecast();
        ListView list = findViewById(R.id.list);
        list.setAdapter(new DayAdapter(this, days));

        DayView card = findViewById(R.id.card);
        card.bind(days.get(0));
        list.setOnItemClickListener((parent, row, position, id) ->
                card.bind(days.get(position)));
    }
}
