package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import android.widget.ListView;

public class MainActivity extends Activity {
    private static final String[] STOPS = {
        "1. North Gate", "2. Corn Exchange", "3. Weavers' Row",
        "4. Clock Tower", "5. Fish Market", "6. Customs House",
        "7. Chain Bridge", "8. Salt Cellars", "9. Physic Garden",
        "10. Old Mint", "11. Bell Foundry", "12. City Wall",
        "13. Observatory", "14. Castle Terrace",
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(
                this, android.R.layout.simple_list_item_1, STOPS));
    }
}
