import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/lib/device/worker/engine';
import { buttonApp, Phone } from './phone';

describe('a live phone', () => {
  test('shows its first screen at once, and then rests', async () => {
    const phone = await Phone.with(buttonApp(''));
    expect(phone.texts).toEqual(['Example', 'Go']);
    expect(phone.wait(100).nextWork).toBeNull();
  });

  test('says when it next has work', async () => {
    const phone = await Phone.with(buttonApp('handler.postDelayed(() -> button.setText("Done"), 3000);'));
    expect(phone.click().nextWork).toBe(3000);
    expect(phone.wait(3016).texts).toContain('Done');
  });

  test('clicks what a finger taps', async () => {
    const phone = await Phone.with(buttonApp('Log.d("T", "clicked");'));
    phone.play({ kind: 'touch', action: 'down', x: 100, y: 300 }, { kind: 'touch', action: 'up', x: 100, y: 300 });
    expect(phone.wait(16).messages).toEqual(['clicked']);
  });

  test('turns', async () => {
    const { frame } = (await Phone.with(buttonApp(''))).play({ kind: 'turn' }).wait(50);
    expect(frame).toMatchObject({ width: 640, height: 360, windows: [{ width: 640, height: 360 }] });
  });

  test('keeps the items that the action bar has no room for in an overflow menu', async () => {
    const menu = `@Override public boolean onCreateOptionsMenu(Menu menu) {
        menu.add("Add").setShowAsAction(MenuItem.SHOW_AS_ACTION_IF_ROOM);
        menu.add("Sort");
        return true;
      }
      @Override public boolean onOptionsItemSelected(MenuItem item) { return Log.d("T", "" + item.getTitle()) > 0; }`;
    const phone = await Phone.with(buttonApp('', menu));
    expect(phone.texts).toEqual(['Example', 'ADD', 'More options', 'Go']);
    expect(phone.click('More options').wait(50).texts).toEqual(['Sort']);
    expect(phone.click('Sort').messages).toEqual(['Sort']);
    expect(phone.frame.windows).toHaveLength(1);
  });
});

describe('a main thread that sleeps', () => {
  test('during the launch leaves the app starting, which is not the same as closed', async () => {
    const slowStart = 'protected void onStart() { super.onStart(); android.os.SystemClock.sleep(3000); }';
    const phone = await Phone.with(buttonApp('', slowStart));
    expect(phone.frame).toMatchObject({ windows: [], isStarting: true, responsiveness: 'frozen' });
    expect(phone.wait(3100).frame.isStarting).toBe(false);
    expect(phone.play({ kind: 'press-back' }).wait(100).frame).toMatchObject({ windows: [], isStarting: false });
  });

  const sleepy = (millis: number): Promise<Phone> =>
    Phone.with(buttonApp(`button.setText("Busy"); SystemClock.sleep(${millis}); Log.d("T", "awake");`));

  test('freezes the phone for that long, and Android counts the frames that it missed', async () => {
    const phone = (await sleepy(2000)).click().wait(1999);
    expect([phone.frame.responsiveness, phone.texts.at(-1), phone.messages]).toEqual(['frozen', 'Go', []]);
    phone.wait(1);
    expect([phone.frame.responsiveness, phone.texts.at(-1)]).toEqual(['live', 'Busy']);
    expect(phone.messages).toEqual(['awake', expect.stringMatching(/^Skipped 119 frames! {2}The application/)]);
  });

  test('can also keep busy by watching the clock', async () => {
    const spin = 'long end = System.currentTimeMillis() + 300; while (System.currentTimeMillis() < end) {}';
    const phone = (await Phone.with(buttonApp(spin))).click();
    expect(phone.wait(299).frame.responsiveness).toBe('frozen');
    expect(phone.wait(1).frame.responsiveness).toBe('live');
  });

  test('is not responding once input has waited five seconds, and then gets that input', async () => {
    const phone = (await sleepy(20_000)).click();
    expect(phone.wait(8000).frame.responsiveness).toBe('frozen');
    expect(phone.play({ kind: 'press-back' }).wait(4999).frame.responsiveness).toBe('frozen');
    expect(phone.wait(1).frame.responsiveness).toBe('not-responding');
    expect(phone.wait(7000).frame).toMatchObject({ responsiveness: 'live', windows: [] });
  });
});

test('the main thread runs on while a worker sleeps inside a library callback', async () => {
  const phone = await Phone.with(
    buttonApp(`handler.postDelayed(() -> Log.d("T", "timer"), 150);
      new Thread(() -> java.util.List.of("a", "b").forEach(name -> {
        SystemClock.sleep(100);
        runOnUiThread(() -> Log.d("T", name + " on " + Thread.currentThread().getName()));
      })).start();`),
  );
  expect(phone.click().wait(300).messages).toEqual(['a on main', 'timer', 'b on main']);
});

describe('a runaway app is stopped', () => {
  test.each([
    [
      'posts itself',
      'handler.post(new Runnable() { public void run() { handler.post(this); } });',
      /never came to rest/,
    ],
    ['floods the queue', 'while (true) handler.postDelayed(() -> {}, 10);', /messages waiting/],
    ['sleeps for ever', 'while (true) SystemClock.sleep(1000);', /blocked for over/],
    ['starts threads', 'while (true) new Thread(() -> SystemClock.sleep(9)).start();', /threads/],
    ['waits for nothing', 'try { Thread.currentThread().join(); } catch (Exception e) {}', /no other thread/],
  ])('when it %s', async (_name, onClick, message) => {
    const { ending } = (await Phone.with(buttonApp(onClick))).click().wait(10_000);
    expect(ending).toMatchObject({ kind: 'stopped', message: expect.stringMatching(message) });
  });

  test('but one that only logs a lot goes on, with its latest lines', async () => {
    const phone = (await Phone.with(buttonApp('for (int i = 1; i <= 50000; i++) Log.d("T", "" + i);'))).click();
    expect(phone.ending).toBeUndefined();
    expect([phone.messages[0], phone.messages.at(-1)]).toEqual(['49000 earlier lines were left out.', '50000']);
  });
});

describe('the engine', () => {
  const counter = buttonApp(
    '',
    'static int lives; @Override protected void onStart() { super.onStart(); Log.d("T", "" + ++lives); }',
  );

  test('keeps its phones apart', async () => {
    const engine = createEngine();
    await Promise.all([engine.launch(1, counter), engine.launch(2, counter)]);
    await engine.play(1, [{ kind: 'turn' }]);
    const { log } = await engine.play(2, [{ kind: 'turn' }]);
    expect(log.map(({ message }) => message)).toEqual(['2']);
  });

  test('lets the earlier run go on when a build fails', async () => {
    const engine = createEngine();
    await engine.launch(1, counter);
    const launch = await engine.launch(1, buttonApp('int broken'));
    expect(launch).toEqual({ diagnostics: expect.arrayContaining([expect.objectContaining({ severity: 'error' })]) });
    expect((await engine.play(1, [{ kind: 'turn' }])).log).toHaveLength(1);
  });
});
