package com.example;

import android.app.AlertDialog;
import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import java.util.List;

public class MemoAdapter extends ArrayAdapter<String> {
    public MemoAdapter(Context context, List<String> memos) {
        super(context, R.layout.row_memo, R.id.name, memos);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = super.getView(position, convertView, parent);
        String memo = getItem(position);
        row.findViewById(R.id.delete).setOnClickListener(button -> ask(memo));
        return row;
    }

    private void ask(String memo) {
        new AlertDialog.Builder(getContext())
                .setTitle("Delete this memo?")
                .setMessage(memo)
                .setNegativeButton("Keep", null)
                .setPositiveButton("Delete", (dialog, which) -> remove(memo))
                .show();
    }
}
