package com.example;

import android.content.Context;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.os.SystemClock;
import java.util.function.Consumer;

public class OrderDatabase extends SQLiteOpenHelper {
    static final int TOTAL = 1_000_000;
    private static final int BATCH = 20_000;

    public OrderDatabase(Context context) {
        super(context, "orders.db", null, 1);
    }

    public int count() {
        return (int) DatabaseUtils.queryNumEntries(
                getReadableDatabase(), "orders");
    }

    public Order orderAt(int position) {
        SystemClock.sleep(80); // Stands in for slow storage.
        String sql = "SELECT * FROM orders ORDER BY _id LIMIT 1 OFFSET ?";
        String[] values = {String.valueOf(position)};
        try (Cursor row = getReadableDatabase().rawQuery(sql, values)) {
            row.moveToFirst();
            return new Order(row.getLong(0), row.getString(1), row.getInt(2));
        }
    }

    /** Tops the table up to a million rows, reporting after each batch. */
    public void fill(Consumer<Integer> onProgress) {
        for (int rows = count(); rows < TOTAL; rows += BATCH) {
            SystemClock.sleep(40); // Only so that you can watch the bar.
            getWritableDatabase().execSQL("INSERT OR IGNORE INTO orders "
                    + "SELECT n + ?, item, cents FROM sample",
                    new Object[] {rows});
            onProgress.accept(rows + BATCH);
        }
    }

    @Override
    public void onCreate(SQLiteDatabase db) {
        db.execSQL("CREATE TABLE orders ("
                + "_id INTEGER PRIMARY KEY, item TEXT, cents INTEGER)");

        // One batch of made-up orders, which fill() copies fifty times.
        db.execSQL("CREATE TABLE stock (item TEXT, cents INTEGER)");
        db.execSQL("INSERT INTO stock VALUES ('Linen notebook', 1450), "
                + "('Brass pen', 3200), ('Desk lamp', 5890), "
                + "('Ink, sepia', 875), ('Wall planner', 1190), "
                + "('Paper knife', 2140), ('Cork board', 1725)");
        db.execSQL("CREATE TABLE sample AS WITH RECURSIVE numbers(n) AS ("
                + "SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT " + BATCH
                + ") SELECT n, item, cents FROM numbers CROSS JOIN stock "
                + "WHERE stock.rowid = n * n % 1009 * n % 7 + 1");
    }

    @Override
    public void onUpgrade(SQLiteDatabase db, int from, int to) {}
}
