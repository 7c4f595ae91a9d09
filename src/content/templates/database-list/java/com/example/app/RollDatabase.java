package com.example.app;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class RollDatabase extends SQLiteOpenHelper {
    public RollDatabase(Context context) {
        super(context, "rolls.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE rolls ("
                + "_id INTEGER PRIMARY KEY, total INTEGER, dice TEXT)");
        db.execSQL("INSERT INTO rolls (total, dice) VALUES (7, '3 and 4')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int oldVersion, int newVersion) {
        db.execSQL("DROP TABLE rolls");
        onCreate(db);
    }

    public Cursor allRolls() {
        return getReadableDatabase()
                .rawQuery("SELECT * FROM rolls ORDER BY _id DESC", null);
    }

    public void add(int first, int second) {
        ContentValues values = new ContentValues();
        values.put("total", first + second);
        values.put("dice", first + " and " + second);
        getWritableDatabase().insert("rolls", null, values);
    }

    public void delete(long id) {
        getWritableDatabase()
                .delete("rolls", "_id = ?", new String[] {String.valueOf(id)});
    }
}
