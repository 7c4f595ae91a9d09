package com.example;

import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class Ledger extends SQLiteOpenHelper {
    public Ledger(Context context) {
        super(context, "ledger.db", null, 1);
    }

    public Cursor entries() {
        return getReadableDatabase().rawQuery(
                "SELECT * FROM entries ORDER BY _id", null);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE entries (_id INTEGER PRIMARY KEY, "
                + "payee TEXT, day TEXT, cents INTEGER)");
        db.execSQL("INSERT INTO entries (payee, day, cents) VALUES "
                + "('Corner Bakery', '9 March', -640), "
                + "('Tram pass', '8 March', -4200), "
                + "('Refund from Hana', '7 March', 1850), "
                + "('Green Grocer', '7 March', -2315), "
                + "('Picture House', '5 March', -1100), "
                + "('Bicycle repair', '3 March', -3675), "
                + "('Wages', '2 March', 148000), "
                + "('Rent', '1 March', -62000), "
                + "('Book stall', '28 February', -450), "
                + "('Sold a lamp', '27 February', 2500), "
                + "('Launderette', '26 February', -780), "
                + "('Noodle bar', '25 February', -1390)");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
