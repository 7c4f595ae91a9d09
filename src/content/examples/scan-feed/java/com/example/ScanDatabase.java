package com.example;

import android.content.Context;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.os.SystemClock;

public class ScanDatabase extends SQLiteOpenHelper {
    private static final String[] TOWNS = {"Fennmouth", "Ashby Cross",
        "Saltwater", "Wren Hill", "Dunmore", "Marlow Quay", "Low Orchard"};

    public ScanDatabase(Context context) {
        super(context, "scans.db", null, 1);
    }

    public int count() {
        SystemClock.sleep(100); // Stands in for slow storage.
        return (int) DatabaseUtils.queryNumEntries(
                getReadableDatabase(), "scans");
    }

    /** The newest scan is at position 0. */
    public String scanAt(int position) {
        SystemClock.sleep(100);
        long id = DatabaseUtils.longForQuery(getReadableDatabase(),
                "SELECT _id FROM scans ORDER BY _id DESC LIMIT 1 OFFSET ?",
                new String[] {String.valueOf(position)});
        return "Parcel " + id + "  ·  " + TOWNS[(int) (id % TOWNS.length)];
    }

    public void addThree() {
        getWritableDatabase().execSQL(
                "INSERT INTO scans VALUES (NULL), (NULL), (NULL)");
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE scans (_id INTEGER PRIMARY KEY)");
        db.execSQL("WITH RECURSIVE numbers(n) AS ("
                + "SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT 500) "
                + "INSERT INTO scans SELECT n FROM numbers");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
