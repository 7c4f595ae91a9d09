alternative:
  - file: MainActivity.java
    replace: MemoAdapter(this,
    with: MemoAdapter(getApplicationContext(),
  - file: MemoAdapter.java
    replace: ask(memo));
    with: ask(parent.getContext(), memo));
  - file: MemoAdapter.java
    replace: |-
      ask(String memo) {
      new AlertDialog.Builder(getContext())
    with: |-
      ask(Context context, String memo) {
      new AlertDialog.Builder(context)
nearMiss:
  fails: The question appears, and both answers work
  edits:
    - file: MainActivity.java
      replace: MemoAdapter(this,
      with: MemoAdapter(new android.view.ContextThemeWrapper(getApplicationContext(), R.style.AppTheme),
