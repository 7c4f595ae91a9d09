package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class PeakDatabase extends SQLiteOpenHelper {
    public PeakDatabase(Context context) {
        super(context, "peaks.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE peaks ("
                + "_id INTEGER PRIMARY KEY, "
                + "name TEXT, country TEXT, metres INTEGER)");

        add(db, "Aconcagua", "Argentina", 6961);
        add(db, "Aoraki", "New Zealand", 3724);
        add(db, "Ararat", "Türkiye", 5137);
        add(db, "Ben Nevis", "Scotland", 1345);
        add(db, "Chimborazo", "Ecuador", 6263);
        add(db, "Damavand", "Iran", 5610);
        add(db, "Denali", "United States", 6190);
        add(db, "Everest", "Nepal and China", 8849);
        add(db, "Fuji", "Japan", 3776);
        add(db, "Grossglockner", "Austria", 3798);
        add(db, "K2", "Pakistan and China", 8611);
        add(db, "Kilimanjaro", "Tanzania", 5895);
        add(db, "Kinabalu", "Malaysia", 4095);
        add(db, "Kosciuszko", "Australia", 2228);
        add(db, "Logan", "Canada", 5959);
        add(db, "Matterhorn", "Switzerland and Italy", 4478);
        add(db, "Olympus", "Greece", 2918);
        add(db, "Teide", "Spain", 3715);
        add(db, "Toubkal", "Morocco", 4167);
        add(db, "Triglav", "Slovenia", 2864);
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {
        db.execSQL("DROP TABLE peaks");
        onCreate(db);
    }

    private static void add(
            SQLiteDatabase db, String name, String country, int metres) {
        ContentValues values = new ContentValues();
        values.put("name", name);
        values.put("country", country);
        values.put("metres", metres);
        db.insert("peaks", null, values);
    }
}
