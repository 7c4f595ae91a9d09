package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.widget.ArrayAdapter;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.Toast;
import java.util.List;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        List<String> cities = Cities.all();
        ArrayAdapter<String> adapter =
                new ArrayAdapter<>(this, R.layout.row_city, cities);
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

        list.setOnItemClickListener((parent, row, position, id) -> {
            String city = adapter.getItem(position);
            Toast.makeText(this, "Off to " + city, Toast.LENGTH_SHORT).show();
        });
        list.setOnItemLongClickListener((parent, row, position, id) -> {
            cities.add(0, "Quito");
            adapter.notifyDataSetChanged();
            return true;
        });
    }
}
