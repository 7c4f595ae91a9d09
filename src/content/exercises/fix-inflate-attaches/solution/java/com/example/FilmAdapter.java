package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class FilmAdapter extends ArrayAdapter<Film> {
    public FilmAdapter(Context context, List<Film> films) {
        super(context, 0, films);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        if (convertView == null) {
            LayoutInflater inflater = LayoutInflater.from(getContext());
            convertView = inflater.inflate(R.layout.row_film, parent, false);
        }
        TextView time = convertView.findViewById(R.id.time);
        TextView title = convertView.findViewById(R.id.title);

        Film film = getItem(position);
        time.setText(film.time);
        title.setText(film.title);
        return convertView;
    }
}
