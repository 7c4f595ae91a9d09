alternative:
  - file: row_article.xml
    replace: 'android:descendantFocusability="blocksDescendants"'
    with: ''
  - file: row_article.xml
    replace: 'android:text="Done"'
    with: 'android:focusable="false" android:text="Done"'
  - file: ArticleAdapter.java
    replace: 'row.findViewById(R.id.done).setOnClickListener(this::markDone);'
    with: ''
  - file: ArticleAdapter.java
    replace: 'row.findViewById(R.id.done).setTag(position);'
    with: ''
  - file: ArticleAdapter.java
    replace: 'return row;'
    with: |-
      row.findViewById(R.id.done).setOnClickListener(v -> remove(article));
      return row;
nearMiss:
  fails: Done removes the right article after scrolling
  edits:
    - file: ArticleAdapter.java
      replace: 'row.findViewById(R.id.done).setTag(position);'
      with: 'if (convertView == null) row.findViewById(R.id.done).setTag(position);'
