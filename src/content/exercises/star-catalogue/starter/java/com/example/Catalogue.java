package com.example;

import android.content.Context;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.os.SystemClock;

public class Catalogue extends SQLiteOpenHelper {
    static final int SIZE = 2000;
    private static final String[] CONSTELLATIONS = {"Lyrae", "Orionis",
        "Cygni", "Draconis", "Aquilae", "Persei", "Carinae"};

    public Catalogue(Context context) {
        super(context, "stars.db", null, 1);
    }

    /** Slow: never call this on the main thread. */
    public String nameAt(int position) {
        SystemClock.sleep(100);
        long id = DatabaseUtils.longForQuery(getReadableDatabase(),
                "SELECT _id FROM stars ORDER BY _id LIMIT 1 OFFSET ?",
                new String[] {String.valueOf(position)});
        return "V" + id + " " + CONSTELLATIONS[(int) (id % 7)];
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE stars (_id INTEGER PRIMARY KEY)");
        db.execSQL("INSERT INTO stars WITH RECURSIVE numbers(n) AS ("
                + "SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT " + SIZE
                + ") SELECT n FROM numbers");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
