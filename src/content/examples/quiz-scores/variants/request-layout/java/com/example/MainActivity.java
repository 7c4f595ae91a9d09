package com.example;

import android.app.Activity;
import android.database.DataSetObserver;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.TextView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        Quiz quiz = new Quiz();
        TeamAdapter adapter = new TeamAdapter(this, quiz.teams);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        findViewById(R.id.next).setOnClickListener(view -> {
            quiz.playRound(); // every score changes, and a team joins
            list.requestLayout();
        });

        TextView playing = findViewById(R.id.playing);
        adapter.registerDataSetObserver(new DataSetObserver() {
            @Override
            public void onChanged() {
                playing.setText(adapter.getCount() + " teams");
            }
        });
    }
}
