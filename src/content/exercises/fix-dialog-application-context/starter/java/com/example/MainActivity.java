package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private final List<String> memos = new ArrayList<>(List.of(
            "Idea for the chorus", "Blackbird at dawn", "Gran's soup recipe",
            "Noise from the boiler", "Speech, second try", "Where I parked"));

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.setAdapter(new MemoAdapter(getApplicationContext(), memos));
    }
}
