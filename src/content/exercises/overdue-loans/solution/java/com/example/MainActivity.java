package com.example;

import android.app.Activity;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.os.Bundle;
import android.widget.ListView;
import android.widget.Toast;

public class MainActivity extends Activity {
    private Library library;
    private LoanAdapter adapter;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        library = new Library(this);
        adapter = new LoanAdapter(this, overdue(library.getReadableDatabase()));
        ListView list = findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemClickListener((parent, row, position, id) ->
                Toast.makeText(this, "Loan " + id, Toast.LENGTH_SHORT).show());
    }

    private Cursor overdue(SQLiteDatabase db) {
        return db.rawQuery(
                "SELECT loan_no AS _id, title, borrower, days_late FROM loans"
                        + " WHERE days_late > 0 ORDER BY days_late DESC",
                null);
    }

    @Override
    protected void onDestroy() {
        adapter.changeCursor(null);
        library.close();
        super.onDestroy();
    }
}
