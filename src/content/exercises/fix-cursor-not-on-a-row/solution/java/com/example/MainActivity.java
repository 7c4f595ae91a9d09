package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.widget.EditText;
import android.widget.TextView;

public class MainActivity extends Activity {
    private SQLiteDatabase db;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        db = new ShopHelper(this).getReadableDatabase();

        EditText code = findViewById(R.id.code);
        TextView answer = findViewById(R.id.answer);
        findViewById(R.id.look_up).setOnClickListener(button -> {
            answer.setText(describe(code.getText().toString()));
        });
    }

    private String describe(String code) {
        String sql = "SELECT name, price FROM products WHERE code = ?";
        try (Cursor cursor = db.rawQuery(sql, new String[] {code})) {
            if (!cursor.moveToFirst()) {
                return "No such product";
            }
            return cursor.getString(0) + ", " + cursor.getString(1);
        }
    }
}
