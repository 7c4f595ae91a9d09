alternative:
  - file: MainActivity.java
    replace: '"minutes", "new"}'
    with: '"minutes"}'
  - file: MainActivity.java
    replace: 'R.id.minutes, R.id.dot}'
    with: 'R.id.minutes}'
  - file: MainActivity.java
    replace: |-
      from, to);
              adapter.setViewBinder((view, value, text) -> {
                  if (view.getId() == R.id.minutes) {
                      ((TextView) view).setText(text + " min");
                      return true;
                  }
                  if (view.getId() == R.id.dot) {
                      boolean isNew = (Boolean) value;
                      view.setVisibility(isNew ? View.VISIBLE : View.INVISIBLE);
                      return true;
                  }
                  return false;
              });
    with: |-
      from, to) {
                  @Override
                  public View getView(int position, View old, android.view.ViewGroup parent) {
                      View row = super.getView(position, old, parent);
                      java.util.Map<?, ?> episode = (java.util.Map<?, ?>) getItem(position);
                      TextView minutes = row.findViewById(R.id.minutes);
                      minutes.setText(episode.get("minutes") + " min");
                      boolean heard = Boolean.FALSE.equals(episode.get("new"));
                      row.findViewById(R.id.dot).setVisibility(heard ? View.GONE : View.VISIBLE);
                      return row;
                  }
              };
nearMiss:
  fails: The dots are still right after scrolling
  edits:
    - file: MainActivity.java
      replace: 'view.setVisibility(isNew ? View.VISIBLE : View.INVISIBLE);'
      with: 'if (!isNew) view.setVisibility(View.INVISIBLE);'
