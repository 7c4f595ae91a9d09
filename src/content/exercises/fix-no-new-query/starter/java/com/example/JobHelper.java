package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class JobHelper extends SQLiteOpenHelper {
    public JobHelper(Context context) {
        super(context, "workshop.db", null, 1);
    }

    Cursor newestFirst() {
        return getReadableDatabase().rawQuery(
                "SELECT _id, work FROM jobs ORDER BY _id DESC", null);
    }

    void add(String work) {
        ContentValues job = new ContentValues();
        job.put("work", work);
        getWritableDatabase().insert("jobs", null, job);
    }

    void finish(long id) {
        String[] arguments = {String.valueOf(id)};
        getWritableDatabase().delete("jobs", "_id = ?", arguments);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE jobs ("
                + "_id INTEGER PRIMARY KEY AUTOINCREMENT, work TEXT)");
        db.execSQL("INSERT INTO jobs VALUES "
                + "(61, 'True the back wheel'), (62, 'Bleed the brakes'), "
                + "(63, 'Fit mudguards'), (64, 'Mend a puncture')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
