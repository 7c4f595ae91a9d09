package com.example;

import android.os.Bundle;
import android.util.Log;
import android.view.View;
import android.widget.LinearLayout;
import android.widget.TextView;
import androidx.appcompat.app.AppCompatActivity;
import java.util.List;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        LinearLayout column = findViewById(R.id.column);
        List<String> names = Contacts.all();
        for (int position = 0; position < names.size(); position++) {
            View row = getLayoutInflater()
                    .inflate(R.layout.row_contact, column, false);
            TextView number = row.findViewById(R.id.number);
            TextView name = row.findViewById(R.id.name);
            number.setText(String.valueOf(position));
            name.setText(names.get(position));
            column.addView(row);
        }
        Log.d("onCreate", "built " + column.getChildCount() + " rows");
    }
}
