alternative:
  - file: ElementAdapter.java
    replace: super(context, 0, elements);
    with: super(context, R.layout.row_element, R.id.name, elements);
  - file: ElementAdapter.java
    replace: |-
      if (convertView == null) {
          convertView = LayoutInflater.from(getContext())
                  .inflate(R.layout.row_element, parent, false);
      }
    with: convertView = super.getView(position, convertView, parent);
nearMiss:
  fails: Rows are still recycled
  edits:
    - file: ElementAdapter.java
      replace: if (convertView == null) {
      with: '{'
