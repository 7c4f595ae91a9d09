alternative:
  - file: TeamAdapter.java
    replace: convertView.setTag(holder);
    with: convertView.setTag(R.id.name, holder);
  - file: TeamAdapter.java
    replace: convertView.getTag()
    with: convertView.getTag(R.id.name)
nearMiss:
  fails: Recycled rows need no lookups
  edits:
    - file: TeamAdapter.java
      replace: convertView.setTag(holder);
      with: ''
    - file: TeamAdapter.java
      replace: holder = (ViewHolder) convertView.getTag();
      with: |-
        holder = new ViewHolder();
        holder.name = convertView.findViewById(R.id.name);
        holder.points = convertView.findViewById(R.id.points);
