// An app may do anything to its list from inside the list's own callbacks. It may crash, but only as Java.
import { expect, test } from 'vitest';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { runCase } from '../../../src/lib/device/case/run-case';

const MEDDLINGS = [
  'list.setAdapter(null);',
  'list.setAdapter(adapter);',
  'adapter.clear();',
  'adapter.notifyDataSetInvalidated();',
  'adapter.insert("New", 0);',
  'list.scrollListBy(300);',
  'list.scrollListBy(-300);',
  'list.setStackFromBottom(true);',
  'list.removeAllViewsInLayout();',
  'list.setSelection(30);',
  'setContentView(new View(this));',
];
const CALLBACKS = ['getView', 'scrap', 'scroll'];
const ARMING = { 'a scroll': '', 'a layout': 'adapter.notifyDataSetChanged();' };
const SITUATIONS = ['ListView', 'GridView'].flatMap((widget) =>
  CALLBACKS.flatMap((callback) =>
    Object.entries(ARMING).map(([during, arming]) => ({ widget, callback, during, arming })),
  ),
);

function caseText({ widget, callback, arming }: (typeof SITUATIONS)[number], meddling: string): string {
  return `-- MainActivity.java --
    package com.example;
    import android.view.*;
    import android.widget.*;
    public class MainActivity extends android.app.Activity implements AbsListView.OnScrollListener {
      ${widget} list;
      ArrayAdapter<String> adapter;
      int callsLeft = -1;
      void meddle(String callback) {
        if (callback.equals("${callback}") && --callsLeft == 0) { System.out.println("meddled"); ${meddling} }
      }
      public void onScroll(AbsListView view, int first, int count, int total) { meddle("scroll"); }
      public void onScrollStateChanged(AbsListView view, int state) {}
      protected void onCreate(android.os.Bundle state) {
        super.onCreate(state);
        adapter = new ArrayAdapter<String>(this, android.R.layout.simple_list_item_1) {
          public View getView(int position, View convertView, ViewGroup parent) {
            View row = super.getView(position, convertView, parent);
            meddle("getView");
            return row;
          }
        };
        for (int item = 0; item < 60; item++) adapter.add("Item " + item);
        list = new ${widget}(this);
        list.setAdapter(adapter);
        list.setEmptyView(new View(this));
        list.setOnScrollListener(this);
        list.setRecyclerListener(row -> meddle("scrap"));
        list.setOnItemClickListener((parent, row, position, id) -> { callsLeft = 2; ${arming} });
        setContentView(list);
      }
    }
-- steps --
scroll 200 by 200
tap row 6
scroll 600 by 200
scroll -600 by 200
`;
}

test.each(SITUATIONS)('a $widget survives meddling from $callback during $during', async (situation) => {
  for (const meddling of MEDDLINGS) {
    const { transcript, ending } = await runCase(parseCase(caseText(situation, meddling)));
    expect(transcript).toContain('meddled');
    expect.soft(ending?.kind === 'internal' && ending.message, meddling).toBe(false);
  }
});
