package com.example;

import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class CloakroomHelper extends SQLiteOpenHelper {
    public CloakroomHelper(Context context) {
        super(context, "cloakroom.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE hooks ("
                + "ticket INTEGER PRIMARY KEY, item TEXT, owner TEXT)");
        db.execSQL("INSERT INTO hooks VALUES "
                + "(204, 'Yellow raincoat', 'Imogen Varga'), "
                + "(211, 'Cello case', 'Tomas Adeyemi'), "
                + "(217, 'Tweed jacket', 'Rafael Lindqvist'), "
                + "(230, 'Bicycle helmet', 'Mei Callahan'), "
                + "(238, 'Red umbrella', 'Odile Marsh'), "
                + "(245, 'Duffel coat', 'Hamid Novak')");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
