// What recordings cannot show: the recorder does not draw, so nothing glides in it, and it has no wheel or keys.
import { expect, test } from 'vitest';
import type { ViewFrame } from '../../../src/lib/device/frame';
import { allViews, Phone } from '../device/phone';
import { NAMESPACES } from '../resources/project';

const WINDOW = 400;
const CONTENT = 2000;

function scrollingApp(onClick = ''): Promise<Phone> {
  return Phone.with({
    'MainActivity.java': `package com.example;
      public class MainActivity extends android.app.Activity {
        @Override protected void onCreate(android.os.Bundle state) {
          super.onCreate(state);
          setContentView(R.layout.main);
          android.widget.ScrollView scroll = findViewById(R.id.scroll);
          findViewById(R.id.go).setOnClickListener(view -> { android.util.Log.d("go", "clicked"); ${onClick} });
        }
      }`,
    'res/layout/main.xml': `
      <ScrollView ${NAMESPACES} android:id="@+id/scroll" android:layout_width="match_parent" android:layout_height="${WINDOW}dp">
        <TextView android:id="@+id/go" android:text="Go" android:minHeight="${CONTENT}dp"
          android:layout_width="match_parent" android:layout_height="wrap_content" />
      </ScrollView>`,
  }).then((phone) => phone.wait(100));
}

function scrollView(phone: Phone): ViewFrame {
  return allViews(phone.frame.windows[0].root).find((view) => view.id === 'scroll')!;
}

function offsetOf(phone: Phone): number {
  return scrollView(phone).scroll?.y ?? 0;
}

function touch(phone: Phone, action: 'down' | 'move' | 'up', y: number): void {
  phone.play({ kind: 'touch', action, x: 100, y }).wait(16);
}

test('a smooth scroll takes a quarter of a second, and stops at the end', async () => {
  const phone = await scrollingApp('scroll.smoothScrollTo(0, 9000);');
  phone.click().wait(100);
  expect(offsetOf(phone)).toBeGreaterThan(0);
  expect(offsetOf(phone)).toBeLessThan(CONTENT - WINDOW);
  expect(offsetOf(phone.wait(200))).toBe(CONTENT - WINDOW);
});

test('a flick glides on, and the touch that stops it is no click', async () => {
  const phone = await scrollingApp();
  touch(phone, 'down', 400);
  for (const y of [370, 340, 310, 280]) touch(phone, 'move', y);
  touch(phone, 'up', 250);
  const released = offsetOf(phone);
  expect(offsetOf(phone.wait(100))).toBeGreaterThan(released);

  touch(phone, 'down', 300);
  const caught = offsetOf(phone);
  touch(phone, 'up', 300);
  expect(offsetOf(phone.wait(1000))).toBe(caught);
  expect(phone.messages).not.toContain('clicked');
});

test('the wheel and the keys move the content and its bar', async () => {
  const phone = await scrollingApp();
  expect(scrollView(phone).scrollBar).toMatchObject({ top: 0, height: (WINDOW * WINDOW) / CONTENT });
  expect(offsetOf(phone.play({ kind: 'wheel', x: 100, y: 200, distance: 120 }).wait(50))).toBe(120);

  phone.play({ kind: 'scroll-key', view: scrollView(phone).key, key: 'end' }).wait(50);
  const { top, height } = scrollView(phone).scrollBar!;
  expect([offsetOf(phone), top + height]).toEqual([CONTENT - WINDOW, WINDOW]);
});
