package com.example;

import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;

public class Library extends SQLiteOpenHelper {
    public Library(Context context) {
        super(context, "library.db", null, 1);
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE loans (loan_no INTEGER PRIMARY KEY, "
                + "title TEXT, borrower TEXT, days_late INTEGER)");
        db.execSQL("INSERT INTO loans VALUES "
                + "(4101, 'The Salt Road', 'Mina Varga', 12), "
                + "(4102, 'A Field of Moths', 'Otto Reyes', 0), "
                + "(4105, 'Winter Bees', 'Noor Haddad', 31), "
                + "(4108, 'Nine Lighthouses', 'Lars Moreau', 4), "
                + "(4109, 'The Tin Orchard', 'Pia Novak', 0), "
                + "(4113, 'Maps of Nowhere', 'Idris Okoro', 58), "
                + "(4114, 'Slow Rivers', 'Hana Iyer', 9), "
                + "(4120, 'The Glass Ferry', 'Bruno Quigley', 22), "
                + "(4121, 'Paper Weather', 'Juno Tanaka', 2), "
                + "(4127, 'An Atlas of Crumbs', 'Dilys Ashdown', 0), "
                + "(4130, 'Low Tide', 'Emeka Whitlock', 17), "
                + "(4131, 'The Last Tram', 'Freya Baptiste', 40), "
                + "(4136, 'Copper and Rain', 'Goran Lind', 6), "
                + "(4140, 'Owl Hours', 'Kavya Rao', 3), "
                + "(4142, 'Small Engines', 'Rafa Osei', 26)");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
