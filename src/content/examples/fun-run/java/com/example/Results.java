package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class Results extends SQLiteOpenHelper {
    private static final String[] FIRST = {"Amara", "Bruno", "Chen", "Dilys",
        "Emeka", "Freya", "Goran", "Hana", "Idris", "Juno", "Kavya", "Lars",
        "Mina", "Noor", "Otto", "Pia", "Rafa"};
    private static final String[] LAST = {"Okoro", "Lindqvist", "Baptiste",
        "Moreau", "Tanaka", "Whitlock", "Varga", "Quigley", "Haddad", "Reyes",
        "Novak", "Ashdown", "Iyer"};

    public Results(Context context) {
        super(context, "results.db", null, 1);
    }

    public Cursor fastestFirst() {
        return getReadableDatabase().rawQuery(
                "SELECT * FROM runners ORDER BY seconds", null);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE runners ("
                + "_id INTEGER PRIMARY KEY, name TEXT, seconds INTEGER)");
        for (int i = 0; i < 200; i++) {
            ContentValues values = new ContentValues();
            values.put("name",
                    FIRST[i % FIRST.length] + " " + LAST[i % LAST.length]);
            values.put("seconds", 1010 + i * 389 % 1201);
            db.insert("runners", null, values);
        }
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
