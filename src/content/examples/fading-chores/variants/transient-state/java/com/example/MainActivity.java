package com.example;

import android.animation.Animator;
import android.animation.AnimatorListenerAdapter;
import android.animation.ObjectAnimator;
import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    /** Long enough to scroll in. A real app would take 300 ms. */
    private static final int SLOWLY = 3000;

    private ArrayAdapter<String> adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        adapter = new ArrayAdapter<>(this, R.layout.row_chore, Chores.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) ->
                fadeAway(row, adapter.getItem(position)));
    }

    private void fadeAway(View row, String chore) {
        ObjectAnimator fade = ObjectAnimator.ofFloat(row, "alpha", 0f);
        fade.setDuration(SLOWLY);
        fade.addListener(new AnimatorListenerAdapter() {
            @Override
            public void onAnimationEnd(Animator animation) {
                adapter.remove(chore);
                row.setAlpha(1f);
                row.setHasTransientState(false);
            }
        });
        row.setHasTransientState(true);
        fade.start();
    }
}
