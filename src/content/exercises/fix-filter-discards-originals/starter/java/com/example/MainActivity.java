package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.widget.EditText;
import android.widget.ListView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<String> spices = new ArrayList<>(List.of(
                "Allspice", "Caraway", "Cardamom", "Cinnamon", "Cloves",
                "Coriander", "Cumin", "Ginger", "Nutmeg", "Turmeric"));
        SpiceAdapter adapter = new SpiceAdapter(this, spices);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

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
