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

        ListView list = findViewById(R.id.list);
        list.setAdapter(new RoomAdapter(this, Room.free()));
        list.setOnItemClickListener((parent, row, position, id) -> {
            Room room = (Room) parent.getItemAtPosition(position);
            String message = "Booked " + id + ", " + room.name();
            Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
        });
    }
}
