package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class ContactDatabase extends SQLiteOpenHelper {
    public ContactDatabase(Context context) {
        super(context, "contacts.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE contacts ("
                + "_id INTEGER PRIMARY KEY, name TEXT NOT NULL, phone TEXT)");
        for (String[] person : Samples.PEOPLE) {
            insert(db, person[0], person[1]);
        }
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {
        // There is only one version so far.
    }

    public Cursor matching(String text) {
        return getReadableDatabase().rawQuery(
                "SELECT * FROM contacts WHERE name LIKE ?"
                        + " ORDER BY name COLLATE NOCASE, _id",
                new String[] {"%" + text + "%"});
    }

    public void add(String name, String phone) {
        insert(getWritableDatabase(), name, phone);
    }

    private static void insert(SQLiteDatabase db, String name, String phone) {
        ContentValues values = new ContentValues();
        values.put("name", name);
        values.put("phone", phone);
        db.insert("contacts", null, values);
    }
}
