package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.widget.ListView;
import org.json.JSONArray;
import org.json.JSONException;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        PlantAdapter adapter = new PlantAdapter(this);
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);

        try {
            JSONArray plants = new JSONArray(Server.PLANTS);
            for (int i = 0; i < plants.length(); i++) {
                adapter.add(Plant.from(plants.getJSONObject(i)));
            }
        } catch (JSONException e) {
            Log.e("Shop", "Bad catalogue: " + e.getMessage());
        }
    }
}
