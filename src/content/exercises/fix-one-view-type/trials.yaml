alternative:
  - file: MessageAdapter.java
    replace: 'return getItem(position).mine ? SENT : RECEIVED;'
    with: 'return getItem(position).mine ? 0 : 1;'
  - file: MessageAdapter.java
    replace: |-
      int layout = message.mine
              ? R.layout.row_sent
              : R.layout.row_received;
    with: |-
      int[] layouts = {R.layout.row_sent, R.layout.row_received};
      int layout = layouts[getItemViewType(position)];
nearMiss:
  fails: Messages keep their sender further down
  edits:
    - file: MessageAdapter.java
      replace: |-
        @Override
        public int getViewTypeCount() {
            return TYPE_COUNT;
        }
      with: ''
