package com.example;

import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class Readings extends SQLiteOpenHelper {
    public Readings(Context context) {
        super(context, "readings.db", null, 1);
    }

    public Cursor pageAt(int offset) {
        return run("SELECT * FROM readings ORDER BY _id"
                + " LIMIT 10 OFFSET " + offset);
    }

    public Cursor pageAfter(long lastId) {
        return run("SELECT * FROM readings WHERE _id > " + lastId
                + " ORDER BY _id LIMIT 10");
    }

    private Cursor run(String sql) {
        Cursor page = getReadableDatabase().rawQuery(sql, null);
        page.getCount(); // Runs the query now, on the caller's thread.
        return page;
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE readings ("
                + "_id INTEGER PRIMARY KEY, watts INTEGER)");
        db.execSQL("WITH RECURSIVE numbers(n) AS ("
                + "SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT 1000) "
                + "INSERT INTO readings (watts) "
                + "SELECT 180 + (a.n * 389 + b.n * b.n * 97) % 2400 "
                + "FROM numbers a, numbers b");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
