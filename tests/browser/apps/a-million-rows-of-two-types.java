package com.example;

import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.ListView;
import android.widget.TextView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new VerseAdapter());
        list.setSelection(654_320);
    }

    static class Holder {
        TextView label;
        int position;
    }

    class VerseAdapter extends BaseAdapter {
        @Override public int getCount() { return 1_000_000; }
        @Override public long getItemId(int position) { return position; }
        @Override public int getViewTypeCount() { return 2; }
        @Override public int getItemViewType(int position) { return position % 5 == 0 ? 1 : 0; }

        @Override
        public String getItem(int position) {
            return position % 5 == 0 ? "Chapter " + position / 5 : "<b>Verse</b> " + position;
        }

        @Override
        public View getView(int position, View convertView, ViewGroup parent) {
            if (convertView == null) {
                int layout = getItemViewType(position) == 1
                        ? android.R.layout.simple_spinner_item
                        : android.R.layout.simple_list_item_1;
                convertView = getLayoutInflater().inflate(layout, parent, false);
                Holder fresh = new Holder();
                fresh.label = convertView.findViewById(android.R.id.text1);
                convertView.setTag(fresh);
            }
            Holder holder = (Holder) convertView.getTag();
            holder.position = position;
            holder.label.setText(getItem(position));
            return convertView;
        }
    }
}
