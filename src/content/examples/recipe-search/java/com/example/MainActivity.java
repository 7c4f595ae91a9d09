package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.widget.EditText;
import android.widget.ListView;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        RecipeAdapter adapter = new RecipeAdapter(Recipe.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setEmptyView(findViewById(R.id.nothing));

        EditText search = findViewById(R.id.search);
        search.addTextChangedListener(new TextWatcher() {
            @Override
            public void afterTextChanged(Editable text) {
                adapter.getFilter().filter(text.toString());
            }

            @Override
            public void beforeTextChanged(
                    CharSequence text, int start, int count, int after) {}

            @Override
            public void onTextChanged(
                    CharSequence text, int start, int before, int count) {}
        });
    }
}
