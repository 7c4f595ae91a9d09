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

        BakeAdapter adapter = new BakeAdapter(this, Bake.today());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) -> {
            String about = adapter.getItem(position).about;
            Toast.makeText(this, about, Toast.LENGTH_SHORT).show();
        });
    }
}
