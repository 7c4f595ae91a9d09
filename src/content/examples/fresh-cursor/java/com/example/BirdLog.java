package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class BirdLog extends SQLiteOpenHelper {
    public BirdLog(Context context) {
        super(context, "birds.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE sightings ("
                + "_id INTEGER PRIMARY KEY, "
                + "species TEXT NOT NULL, "
                + "seen TEXT DEFAULT (strftime('%H:%M', 'now', 'localtime')))");
        db.execSQL("INSERT INTO sightings (species, seen) VALUES "
                + "('Robin', '06:42'), ('Grey heron', '07:15'), "
                + "('Kingfisher', '07:58'), ('Goldfinch', '08:31')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {
        db.execSQL("DROP TABLE sightings");
        onCreate(db);
    }

    public Cursor newestFirst() {
        return getReadableDatabase().rawQuery(
                "SELECT * FROM sightings ORDER BY _id DESC", null);
    }

    public void add(String species) {
        ContentValues values = new ContentValues();
        values.put("species", species);
        getWritableDatabase().insert("sightings", null, values);
    }

    public void delete(long id) {
        String[] arguments = {String.valueOf(id)};
        getWritableDatabase().delete("sightings", "_id = ?", arguments);
    }
}
