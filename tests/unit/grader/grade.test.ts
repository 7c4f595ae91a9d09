import { describe, expect, test } from 'vitest';
import { grade } from '../../../src/lib/coach/grader/grade';
import { parseScript } from '../../../src/lib/coach/grader/script';
import { createEngine } from '../../../src/lib/device/worker/engine';

const APP = {
  'MainActivity.java': `
    import android.app.*; import android.os.*; import android.widget.*; import java.util.*;
    public class MainActivity extends Activity {
      protected void onCreate(Bundle state) {
        super.onCreate(state);
        List<String> items = new ArrayList<>();
        for (int i = 0; i < 100; i++) items.add("Item " + i);
        ListView list = new ListView(this);
        list.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, items));
        list.setOnItemClickListener((parent, row, position, id) -> {
          if (position == 2) throw new IllegalStateException("two");
          android.util.Log.d("Tap", items.get(position));
          Toast.makeText(this, items.get(position), Toast.LENGTH_SHORT).show();
        });
        setContentView(list);
      }
    }`,
};

async function check(...lines: string[]) {
  const report = await grade(APP, [{ name: 'check', script: lines.join('\n') }]);
  if (report.kind !== 'graded') throw new Error(report.error.message);
  return report.results[0];
}

describe('a check', () => {
  test('passes on what the app does', async () => {
    const result = await check('scroll 490', 'tap row 11', 'expect toast = "Item 11"', 'expect count = 100');
    expect(result).toMatchObject({ isPassed: true, steps: ['scroll 490', 'tap row 11'] });
  });

  test('stops at the first failure, with expected, observed and advice', async () => {
    const result = await check('expect text of row 1 has "Item 9"', 'otherwise Look again.', 'tap row 0');
    expect(result).toMatchObject({ isPassed: false, steps: [], advice: 'Look again.' });
    expect(result.findings).toEqual([
      { subject: 'Text: the row at position 1', expected: 'includes “Item 9”', observed: '“Item 1”', holds: false },
    ]);
  });

  test('a mark forgets what came before', async () => {
    const result = await check('tap row 0', 'mark', 'expect toast = nothing', 'tap row 1', 'expect toasts = 1');
    expect(result.isPassed).toBe(true);
  });

  test('a view that is not there lacks nothing, and is not visible', async () => {
    expect((await check('expect text of row 50 lacks "x"')).isPassed).toBe(false);
    expect((await check('expect visible of row 50 = false')).isPassed).toBe(true);
    expect((await check('tap #missing')).findings[0].subject).toBe('The step “tap #missing”');
  });

  test('a crash fails it, unless it asks about the crash', async () => {
    const { findings } = await check('tap row 2', 'expect count = 100');
    expect(findings).toMatchObject([{ observed: 'it crashed with java.lang.IllegalStateException: two' }]);
    expect((await check('tap row 2', 'expect crash has "two"')).isPassed).toBe(true);
    expect((await check('tap row 1', 'expect crash has "two"')).isPassed).toBe(false);
  });
});

test('code that does not compile is not graded', async () => {
  const report = await grade({ 'Main.java': 'class Main { int x }' }, []);
  expect(report).toMatchObject({ kind: 'does-not-compile', error: { message: "';' expected" } });
});

test.each([
  ['expect colour = 3', /no reading "colour". Use one of: text,/],
  ['expect count has "3"', /In place of "has", use one of: = != </],
  ['expect text has Ada', /Put each text in double quotes/],
  ['expect checked of row 1 = yes', /true or false/],
  ['tap row 1 twice', /Remove "twice"/],
  ['swipe left', /"swipe left" cannot be read/],
  ['otherwise Hm.', /must follow/],
])('the author of "%s" is told what to mend', (line, message) => {
  expect(() => parseScript(line)).toThrow(message);
});

test('a live phone replays steps in its own time, and its input replays again', async () => {
  const engine = createEngine();
  await engine.launch(1, APP, { steps: 'scroll 490\ntap row 11' });
  expect(await engine.play(1, [{ kind: 'wait', millis: 600 }])).toMatchObject({ cue: 'scroll 490', log: [] });
  const later = await engine.play(1, [{ kind: 'wait', millis: 3000 }]);
  expect(later).toMatchObject({ cue: undefined, log: [{ message: 'Item 11' }] });

  await engine.launch(2, APP, { inputs: await engine.recordedInput(1) });
  expect((await engine.play(2, [{ kind: 'wait', millis: 3600 }])).log).toEqual(later.log);
});
