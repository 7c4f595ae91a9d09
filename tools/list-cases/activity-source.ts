import type { Design } from './design';

/** Short enough to come before the next step, and unlike any delay of the list's own. */
const QUIET_MILLIS = 250;
const LINE_LENGTH = 110;

/** An app that notes all that its list does. The notes are explained in docs/lists.md. */
export function activitySource(design: Design, actions: readonly string[]): string {
  const cases = actions.flatMap((java, turn) => (java ? [`      case ${turn}: ${java} break;`] : []));
  const source = `package com.example;
import android.os.*; import android.view.*; import android.widget.*; import java.util.*;
public class MainActivity extends android.app.Activity implements AbsListView.OnScrollListener {
  static List<Integer> items = new ArrayList<>();
  static int itemsMade, viewsMade, turn, scrolls;
  static String notes = "", range = "";
  static Handler handler = new Handler(Looper.getMainLooper());
  static Runnable flush = () -> { if (!notes.isEmpty()) System.out.println(notes.trim()); notes = ""; };
  ${design.widget} list;
  View busy;
${adapterSource(design)}
${creationSource(design)}
  void next() {
    note("top=" + (list.getChildCount() > 0 ? list.getChildAt(0).getTop() : "none") + " scrolls=" + scrolls);
    ${onlyIf(design.choiceMode !== 'none', 'note(list.getCheckedItemPositions() + Arrays.toString(list.getCheckedItemIds()));')}
    switch (turn++) {
${cases.join('\n')}
    }
  }
  void insert(int position, int count) { while (count-- > 0) items.add(position++, itemsMade++); }
  void toggleBusy(int index) {
    if (busy != null) busy.setHasTransientState(false);
    busy = busy == null ? list.getChildAt(index) : null;
    if (busy != null) busy.setHasTransientState(true);
  }
  public void onScrollStateChanged(AbsListView view, int state) { note("state=" + state); }
  public void onScroll(AbsListView view, int first, int count, int total) {
    scrolls++;
    String now = "[" + first + "+" + count + "/" + total + "]";
    if (!now.equals(range)) note(range = now);
  }
  static void note(String text) {
    notes += text + " ";
    if (notes.length() > ${LINE_LENGTH}) flush.run();
    handler.removeCallbacks(flush);
    handler.postDelayed(flush, ${QUIET_MILLIS});
  }
}
`;
  return source.replace(/^ *\n/gm, '');
}

function adapterSource(design: Design): string {
  const { typeCount } = design;
  const height = design.rows === 'fixed' ? `${design.rowHeight} + 10 * getItemViewType(position)` : '-2';
  const sizing = {
    fixed: '',
    uneven: `row.setHeight(${design.rowHeight - 20} + getItem(position) * 37 % 60);`,
    wrapped: 'row.setLines(2 + getItem(position) % 4);',
  };
  return `  BaseAdapter adapter = new BaseAdapter() {
    public int getCount() { return items.size(); }
    public Integer getItem(int position) { return items.get(position); }
    public long getItemId(int position) { return position < items.size() ? getItem(position) : -1; }
    ${onlyIf(design.hasStableIds, 'public boolean hasStableIds() { return true; }')}
    ${onlyIf(typeCount > 1, `public int getViewTypeCount() { return ${typeCount}; }`)}
    ${onlyIf(typeCount > 1, `public int getItemViewType(int position) { return getItem(position) / 2 % ${typeCount}; }`)}
    ${onlyIf(design.hasDisabledRows, 'public boolean areAllItemsEnabled() { return false; }')}
    ${onlyIf(design.hasDisabledRows, 'public boolean isEnabled(int position) { return position % 3 != 0; }')}
    public View getView(int position, View convertView, ViewGroup parent) {
      note(position + ":" + (convertView == null ? "new" : convertView.getTag()));
      TextView row = ${onlyIf(design.reusesRows, 'convertView != null ? (TextView) convertView : ')}newRow(${height});
      row.setText("Item " + getItem(position));
      ${sizing[design.rows]}
      return row;
    }
  };
  TextView newRow(int height) {
    TextView row = new TextView(this);
    row.setLayoutParams(new AbsListView.LayoutParams(-1, height));
    row.setTag("v" + ++viewsMade);
    return row;
  }`;
}

function creationSource(design: Design): string {
  return `  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.main);
    if (state == null) insert(0, ${design.itemCount});
    list = findViewById(R.id.list);
    ${'list.addHeaderView(newRow(45)); '.repeat(design.headers).trim()}
    ${'list.addFooterView(newRow(35)); '.repeat(design.footers).trim()}
    ${onlyIf(design.hasEmptyView, 'list.setEmptyView(findViewById(R.id.empty));')}
    list.setAdapter(adapter);
    list.setOnScrollListener(this);
    list.setRecyclerListener(row -> note("-" + row.getTag()));
    list.setOnItemClickListener((parent, row, position, id) -> note("click(" + position + "," + id + ")"));
    list.setOnItemLongClickListener((parent, row, position, id) -> { note("hold(" + position + ")"); return ${design.consumesLongClicks}; });
    findViewById(R.id.next).setOnClickListener(button -> next());
  }`;
}

function onlyIf(condition: boolean, java: string): string {
  return condition ? java : '';
}
