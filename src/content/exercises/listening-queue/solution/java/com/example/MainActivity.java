package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ListView;
import android.widget.SimpleAdapter;
import android.widget.TextView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        String[] from = {"title", "show", "minutes", "new"};
        int[] to = {R.id.title, R.id.show, R.id.minutes, R.id.dot};
        SimpleAdapter adapter = new SimpleAdapter(
                this, Episodes.all(), R.layout.row_episode, from, to);
        adapter.setViewBinder((view, value, text) -> {
            if (view.getId() == R.id.minutes) {
                ((TextView) view).setText(text + " min");
                return true;
            }
            if (view.getId() == R.id.dot) {
                boolean isNew = (Boolean) value;
                view.setVisibility(isNew ? View.VISIBLE : View.INVISIBLE);
                return true;
            }
            return false;
        });

        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
    }
}
