package com.example;

import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class CheeseHelper extends SQLiteOpenHelper {
    public CheeseHelper(Context context) {
        super(context, "cheeses.db", null, 1);
    }

    Cursor allCheeses() {
        String[] columns = {"_id", "name", "milk"};
        return getReadableDatabase().query(
                "cheeses", columns, null, null, null, null, "name");
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE cheeses (_id INTEGER PRIMARY KEY, "
                + "name TEXT, milk TEXT, price TEXT)");
        db.execSQL("INSERT INTO cheeses (name, milk, price) VALUES "
                + "('Manchego', 'Sheep', '€3.20'), "
                + "('Comté', 'Cow', '€3.60'), "
                + "('Valençay', 'Goat', '€4.10'), "
                + "('Mozzarella', 'Buffalo', '€2.40'), "
                + "('Roquefort', 'Sheep', '€3.90'), "
                + "('Taleggio', 'Cow', '€2.70'), "
                + "('Garrotxa', 'Goat', '€3.45')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
