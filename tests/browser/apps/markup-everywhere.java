package com.example;

import android.app.*;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.text.Html;
import android.util.Log;
import android.widget.*;

public class MainActivity extends Activity {
    static final String MARKUP = "<i id=\"leak\">hi</i>";
    static final String PICTURE = "<img id=\"leak\" src=\"leak.png\" onerror=\"document.title = 'leak'\">";
    Cursor cursor;

    static class constructor {
        String __proto__ = MARKUP;

        String eval(String globalThis) {
            return globalThis + __proto__;
        }
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setTitle(MARKUP);
        Log.d(MARKUP, new constructor().eval("\"); self.close(); /*\u2028*/") + PICTURE);
        new Thread(() -> runOnUiThread(() -> {}), MARKUP).start();
        Toast.makeText(this, MARKUP, Toast.LENGTH_LONG).show();
        Toast.makeText(this, MARKUP, Toast.LENGTH_LONG);

        SQLiteDatabase db = openOrCreateDatabase("a.db", 0, null);
        db.execSQL("CREATE TABLE t AS SELECT '" + MARKUP + "' AS [" + MARKUP + "]");
        cursor = db.rawQuery("SELECT [" + MARKUP + "] FROM t", null);
        cursor.moveToFirst();

        CharSequence[] rows = {MARKUP, PICTURE, Html.fromHtml("<a href='javascript:leak()'>link</a>" + PICTURE, 0)};
        ListView list = new ListView(this);
        list.setContentDescription(MARKUP);
        list.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, rows));
        list.setOnItemClickListener((parent, row, position, id) -> Integer.parseInt(MARKUP));
        setContentView(list);
    }
}
