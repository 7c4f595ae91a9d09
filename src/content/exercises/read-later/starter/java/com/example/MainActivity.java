package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ArticleAdapter adapter = new ArticleAdapter(this, Article.saved());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String title = adapter.getItem(position).title();
            Toast.makeText(this, "Opening " + title, Toast.LENGTH_SHORT)
                    .show();
        });
    }
}
