alternative:
  - file: ParcelAdapter.java
    replace: |-
      row.setTag(new ViewHolder(row));
    with: |-
      row.setTag(new TextView[] {
                      row.findViewById(R.id.sender),
                      row.findViewById(R.id.code),
                      row.findViewById(R.id.status)
                  });
  - file: ParcelAdapter.java
    replace: |-
      ViewHolder holder = (ViewHolder) row.getTag();
    with: |-
      TextView[] texts = (TextView[]) row.getTag();
  - file: ParcelAdapter.java
    replace: |-
      holder.sender
    with: |-
      texts[0]
  - file: ParcelAdapter.java
    replace: |-
      holder.code
    with: |-
      texts[1]
  - file: ParcelAdapter.java
    replace: |-
      holder.status
    with: |-
      texts[2]
nearMiss:
  fails: Scrolling builds nothing and looks nothing up
  edits:
    - file: ParcelAdapter.java
      replace: |-
        holder.status
      with: |-
        row.findViewById(R.id.status)
