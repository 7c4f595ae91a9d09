package com.example;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.util.Log;
import android.widget.ListView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    private PeakDatabase helper;
    private Cursor peaks;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        helper = new PeakDatabase(this);
        SQLiteDatabase db = helper.getReadableDatabase();
        peaks = db.rawQuery(
                "SELECT _id, name, country, metres FROM peaks"
                        + " WHERE metres > ? ORDER BY name",
                new String[] {"6000"});

        ListView list = findViewById(R.id.list);
        list.setAdapter(new PeakAdapter(this, peaks));
        list.setOnItemClickListener((parent, row, position, id) ->
                Log.d("Tap", "position " + position + ", _id " + id));
    }

    @Override
    protected void onDestroy() {
        peaks.close();
        helper.close();
        super.onDestroy();
    }
}
