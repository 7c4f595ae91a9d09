package com.example;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.List;

public class ArticleAdapter extends ArrayAdapter<Article> {
    public ArticleAdapter(Context context, List<Article> articles) {
        super(context, R.layout.row_article, articles);
    }

    @Override
    public View getView(int position, View convertView, ViewGroup parent) {
        View row = convertView;
        if (row == null) {
            row = LayoutInflater.from(getContext())
                    .inflate(R.layout.row_article, parent, false);
        }
        TextView title = row.findViewById(R.id.title);
        TextView minutes = row.findViewById(R.id.minutes);

        Article article = getItem(position);
        title.setText(article.title());
        minutes.setText(article.minutes() + " min read");
        return row;
    }
}
