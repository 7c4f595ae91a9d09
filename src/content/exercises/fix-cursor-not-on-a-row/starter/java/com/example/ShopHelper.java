package com.example;

import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class ShopHelper extends SQLiteOpenHelper {
    public ShopHelper(Context context) {
        super(context, "shop.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE products ("
                + "code TEXT PRIMARY KEY, name TEXT, price TEXT)");
        db.execSQL("INSERT INTO products VALUES "
                + "('4120', 'Porridge oats', '£1.35'), "
                + "('4385', 'Green lentils', '£1.80'), "
                + "('5016', 'Olive oil', '£6.25'), "
                + "('7742', 'Dark chocolate', '£2.10')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
