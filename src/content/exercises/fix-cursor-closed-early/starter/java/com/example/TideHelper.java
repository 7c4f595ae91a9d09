package com.example;

import android.content.ContentValues;
import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import java.util.Locale;

public class TideHelper extends SQLiteOpenHelper {
    private static final int FIRST_HIGH = 5 * 60 + 12;
    private static final int MINUTES_LATER_EACH_DAY = 50;
    private static final int MINUTES_BETWEEN_TIDES = 745;

    public TideHelper(Context context) {
        super(context, "tides.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE tides (_id INTEGER PRIMARY KEY, "
                + "day TEXT, high TEXT, height TEXT)");
        for (int day = 1; day <= 30; day++) {
            int minutes = (FIRST_HIGH + day * MINUTES_LATER_EACH_DAY)
                    % MINUTES_BETWEEN_TIDES;
            double metres = 3.6 + Math.abs(day % 15 - 7) * 0.2;

            ContentValues tide = new ContentValues();
            tide.put("day", day + " June");
            tide.put("high", String.format(
                    Locale.UK, "%02d:%02d", minutes / 60, minutes % 60));
            tide.put("height", String.format(Locale.UK, "%.1f m", metres));
            db.insert("tides", null, tide);
        }
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
