package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.ImageView;
import android.widget.TextView;
import java.util.List;

public class PhotoAdapter extends ArrayAdapter<Photo> {
    public PhotoAdapter(Context context, List<Photo> photos) {
        super(context, R.layout.cell_photo, photos);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View cell = convertView;
        if (cell == null) {
            cell = LayoutInflater.from(getContext())
                    .inflate(R.layout.cell_photo, parent, false);
        }
        ImageView picture = cell.findViewById(R.id.picture);
        TextView caption = cell.findViewById(R.id.caption);

        Photo photo = getItem(position);
        picture.setImageResource(photo.picture());
        caption.setText(photo.caption());
        return cell;
    }
}
