package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.widget.ListView;
import android.widget.Toast;
import org.json.JSONException;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        DishAdapter adapter = new DishAdapter(this);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        try {
            adapter.addAll(Dish.listFrom(Server.MENU));
        } catch (JSONException e) {
            Log.e("Menu", "Bad menu: " + e.getMessage());
            Toast.makeText(this, "Could not read the menu",
                    Toast.LENGTH_LONG).show();
        }
    }
}
