package com.example;

import android.os.Bundle;
import android.view.View;
import android.widget.AdapterView;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Spinner;
import androidx.appcompat.app.AppCompatActivity;
import java.util.Comparator;

public class MainActivity extends AppCompatActivity
        implements AdapterView.OnItemSelectedListener {
    private static final String[] ORDERS = {
        "By name", "Highest first", "Lowest first"
    };
    private ArrayAdapter<Mountain> mountains;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        mountains = new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, Mountain.all());
        ListView list = findViewById(R.id.list);
        list.setAdapter(mountains);

        ArrayAdapter<String> orders = new ArrayAdapter<>(
                this, android.R.layout.simple_spinner_item, ORDERS);
        orders.setDropDownViewResource(
                android.R.layout.simple_spinner_dropdown_item);
        Spinner spinner = findViewById(R.id.order);
        spinner.setAdapter(orders);
        spinner.setOnItemSelectedListener(this);
    }

    // Also called once at the start, for the first item.
    @Override
    public void onItemSelected(
            AdapterView<?> parent, View view, int position, long id) {
        Comparator<Mountain> byHeight = Comparator.comparing(Mountain::metres);
        mountains.sort(switch (position) {
            case 1 -> byHeight.reversed();
            case 2 -> byHeight;
            default -> Comparator.comparing(Mountain::name);
        });
    }

    @Override
    public void onNothingSelected(AdapterView<?> parent) {
    }
}
