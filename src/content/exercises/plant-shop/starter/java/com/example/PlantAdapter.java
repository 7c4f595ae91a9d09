package com.example;

import android.content.Context;
import android.widget.ArrayAdapter;

public class PlantAdapter extends ArrayAdapter<Plant> {
    public PlantAdapter(Context context) {
        super(context, android.R.layout.simple_list_item_1);
    }
}
