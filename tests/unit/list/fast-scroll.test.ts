import { describe, expect, test } from 'vitest';
import type { ViewFrame } from '../../../src/lib/device/frame';
import { allViews, Phone, textOf } from '../device/phone';

const FRAME = 20;
const EDGE = 355;
const LIST = { top: 56, bottom: 640 };
const MIDDLE = (LIST.top + LIST.bottom) / 2;

/** Three sections of very different lengths. */
const INDEXER = `
  final int[] starts = {0, 10, 20};
  public Object[] getSections() { return new String[] {"A", "B", "C"}; }
  public int getPositionForSection(int section) { return starts[section]; }
  public int getSectionForPosition(int position) { return Math.min(position / 10, 2); }`;

async function phoneWith({
  count = 1_000_000,
  setUp = 'list.setFastScrollAlwaysVisible(true);',
  indexer = '',
}): Promise<Phone> {
  const source = `package com.example;
    import android.os.Bundle;
    import android.util.Log;
    import android.view.*;
    import android.widget.*;
    public class MainActivity extends android.app.Activity {
      class Numbers extends BaseAdapter ${indexer && 'implements SectionIndexer'} {
        public int getCount() { return ${count}; }
        public Object getItem(int position) { return position; }
        public long getItemId(int position) { return position; }
        public View getView(int position, View convertView, ViewGroup parent) {
          Log.d("list", "getView");
          TextView row = convertView == null ? new TextView(MainActivity.this) : (TextView) convertView;
          row.setHeight(50);
          row.setText("Row " + position);
          return row;
        }
        ${indexer}
      }
      @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        ListView list = new ListView(this);
        list.setAdapter(new Numbers());
        list.setOnItemClickListener((parent, row, position, id) -> Log.d("list", "click"));
        ${setUp}
        setContentView(list);
      }
    }`;
  return (await Phone.with({ 'MainActivity.java': source })).wait(FRAME);
}

function listOn(phone: Phone): ViewFrame {
  return allViews(phone.frame.windows[0].root).find((view) => view.type === 'ListView')!;
}

function positionsOn(phone: Phone): number[] {
  return listOn(phone).children!.flatMap((row) => row.semantics?.row?.position ?? []);
}

function bubbleOn(phone: Phone): string | undefined {
  const bubble = listOn(phone).children!.find((child) => !child.semantics?.row);
  return bubble && textOf(bubble);
}

function touch(phone: Phone, action: 'down' | 'move' | 'up', y: number): void {
  phone.play({ kind: 'touch', action, x: EDGE, y }).wait(FRAME);
}

function scroll(phone: Phone, distance: number): void {
  phone.play({ kind: 'wheel', x: 100, y: MIDDLE, distance }).wait(FRAME);
}

describe('the fast-scroll thumb', () => {
  test('crosses a million rows and builds only those that it stops at', async () => {
    const phone = await phoneWith({});
    touch(phone, 'down', LIST.top + 20);
    touch(phone, 'move', MIDDLE);
    expect(positionsOn(phone)[0]).toBe(500_000);
    touch(phone, 'move', LIST.bottom);
    touch(phone, 'up', LIST.bottom);
    phone.wait(500);

    const thumb = listOn(phone).overlays!.at(-1)!;
    expect(positionsOn(phone).at(-1)).toBe(999_999);
    expect(thumb.top + thumb.height).toBe(LIST.bottom - LIST.top);
    expect(phone.messages.length).toBeLessThan(50);
    expect(phone.messages).not.toContain('click');
  });

  test('shows after a scroll and then goes, leaving the edge to the rows', async () => {
    const phone = await phoneWith({ setUp: 'list.setFastScrollEnabled(true);' });
    expect(listOn(phone).overlays).toBeUndefined();
    scroll(phone, 200);
    expect(listOn(phone).overlays).toBeDefined();
    phone.wait(2000);
    expect(listOn(phone).overlays).toBeUndefined();

    touch(phone, 'down', MIDDLE);
    touch(phone, 'up', MIDDLE);
    expect(phone.wait(500).messages).toContain('click');
  });

  test('leaves a short list its plain scroll bar', async () => {
    const phone = await phoneWith({ count: 30, setUp: 'list.setFastScrollEnabled(true);' });
    scroll(phone, 200);
    expect(listOn(phone).overlays).toBeUndefined();
    expect(listOn(phone).scrollBar?.color).not.toBe(0);
  });

  test('gives each section an equal stretch, and names it while it is held', async () => {
    const phone = await phoneWith({ indexer: INDEXER });
    touch(phone, 'down', MIDDLE);
    expect(positionsOn(phone)[0]).toBe(15);
    expect(bubbleOn(phone)).toBe('B');
    touch(phone, 'up', MIDDLE);
    expect(bubbleOn(phone)).toBeUndefined();
  });
});

test('a list whose scroll bar is switched off still scrolls', async () => {
  const phone = await phoneWith({ setUp: 'list.setVerticalScrollBarEnabled(false);' });
  scroll(phone, 200);
  expect(positionsOn(phone)[0]).toBe(3);
  expect(listOn(phone).scrollBar?.color).toBe(0);
});
