package com.example;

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
        // TODO: create the table, and insert Samples.PEOPLE.
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {
        // There is only one version so far.
    }

    public Cursor all() {
        // TODO: every contact, in order of name.
        return null;
    }
}
