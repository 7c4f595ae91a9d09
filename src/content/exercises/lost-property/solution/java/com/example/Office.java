package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class Office extends SQLiteOpenHelper {
    public Office(Context context) {
        super(context, "office.db", null, 1);
    }

    public Cursor newestFirst() {
        return getReadableDatabase().rawQuery(
                "SELECT * FROM things ORDER BY _id DESC", null);
    }

    public void add(String name) {
        ContentValues values = new ContentValues();
        values.put("name", name);
        values.put("found_at", "Front desk");
        getWritableDatabase().insert("things", null, values);
    }

    public void delete(long id) {
        String[] arguments = {String.valueOf(id)};
        getWritableDatabase().delete("things", "_id = ?", arguments);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE things ("
                + "_id INTEGER PRIMARY KEY, name TEXT, found_at TEXT)");
        db.execSQL("INSERT INTO things (name, found_at) VALUES "
                + "('Umbrella', 'Platform 2'), "
                + "('Reading glasses', 'Café'), "
                + "('Violin case', 'Waiting room'), "
                + "('Green scarf', 'Platform 1'), "
                + "('Door keys', 'Ticket hall'), "
                + "('Toy giraffe', 'Lift'), "
                + "('Cycle helmet', 'Car park'), "
                + "('Sketchbook', 'Footbridge'), "
                + "('Thermos', 'Platform 3'), "
                + "('Umbrella', 'Taxi rank'), "
                + "('Left glove', 'Platform 1'), "
                + "('Chess set', 'Café'), "
                + "('Walking stick', 'Ticket hall'), "
                + "('Headphones', 'Waiting room')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
