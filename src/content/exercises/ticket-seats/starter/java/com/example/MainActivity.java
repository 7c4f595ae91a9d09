package com.example;

import android.os.Bundle;
import android.util.Log;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import androidx.appcompat.app.AlertDialog;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    static final String[] SEATS = {"Front row", "Stalls", "Balcony"};
    private static final String[] FILMS = {
        "The Salt Road", "Paper Moons", "Night Ferry", "A Year of Bees"};

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        Log.d("Cinema", "A new MainActivity");
        ListView list = findViewById(R.id.list);
        list.setAdapter(new ArrayAdapter<>(this, R.layout.row_film, FILMS));
        list.setOnItemClickListener((parent, row, position, id) ->
                askForSeat(FILMS[position]));
    }

    private void askForSeat(String film) {
        new AlertDialog.Builder(this)
                .setTitle(film)
                .setItems(SEATS, (dialog, which) -> book(film, SEATS[which]))
                .show();
    }

    public void book(String film, String seat) {
        TextView booking = findViewById(R.id.booking);
        booking.setText(film + ", " + seat);
    }
}
