// The toast queue lives in a system process, so it cannot be recorded.
import { expect, test } from 'vitest';
import { buttonApp, Phone } from './phone';

async function clicked(onClick: string): Promise<Phone> {
  return (await Phone.with(buttonApp(onClick))).click();
}

/** Each toast that appears from now on, with the milliseconds for which it stays. */
function watch(phone: Phone): [unknown, number][] {
  const shown: [unknown, number][] = [];
  let lastKey: number | undefined;
  for (let toast = phone.frame.toast; toast; toast = phone.frame.toast) {
    if (toast.key !== lastKey) shown.push([toast.content, 0]);
    lastKey = toast.key;
    const millis = phone.nextWork!;
    shown.at(-1)![1] += millis;
    phone.wait(millis);
  }
  return shown;
}

test.each([
  ['Toast.LENGTH_SHORT', 2333],
  ['Toast.LENGTH_LONG', 3833],
  ['5000', 2333],
])('a toast of %s stays for %i ms', async (duration, millis) => {
  expect(watch(await clicked(`toast("a", ${duration});`))).toEqual([['a', millis]]);
});

test('toasts wait their turn, and allow for the one before to fade', async () => {
  expect(watch(await clicked('toast("a", 1); toast("b", 0);'))).toEqual([
    ['a', 3833],
    ['b', 2583],
  ]);
});

test('a sixth toast is dropped with a line in the log', async () => {
  const phone = await clicked('for (int i = 1; i <= 6; i++) toast("" + i, 0);');
  expect(watch(phone).map(([text]) => text)).toEqual(['1', '2', '3', '4', '5']);
  expect(phone.messages).toEqual(['Package has already queued 5 toasts. Not showing more. Package=com.example']);
});

test('showing a toast again changes only the duration of one that still waits', async () => {
  const again = (name: string): string => `${name}.setText("new"); ${name}.setDuration(1); ${name}.show();`;
  const phone = await clicked(`Toast a = toast("a", 0), b = toast("b", 0); ${again('a')} ${again('b')}`);
  expect(watch(phone)).toEqual([
    ['a', 2333],
    ['b', 4083],
  ]);
});

test('cancelling hides a toast or takes it out of the queue', async () => {
  const phone = await clicked(
    'Toast a = toast("a", 0), b = toast("b", 0); toast("c", 0); b.cancel(); a.cancel(); a.cancel();',
  );
  expect(watch(phone).map(([text]) => text)).toEqual(['c']);
});

test('a toast outlasts its activity', async () => {
  const phone = (await clicked('toast("bye", 0); finish();')).wait(100);
  expect(phone.frame).toMatchObject({ windows: [], toast: { content: 'bye' } });
});

test('a text toast comes and goes while the main thread sleeps', async () => {
  const phone = await clicked('toast("a", 0); SystemClock.sleep(4000);');
  expect(phone.wait(1000).frame).toMatchObject({ responsiveness: 'frozen', toast: { content: 'a' } });
  expect(phone.wait(2000).frame).toMatchObject({ responsiveness: 'frozen', toast: undefined });
});

test('callbacks hear when a toast is shown and hidden', async () => {
  const phone = await clicked(`Toast toast = Toast.makeText(this, "a", 0);
    toast.addCallback(new Toast.Callback() {
      @Override public void onToastShown() { Log.d("T", "shown"); }
      @Override public void onToastHidden() { Log.d("T", "hidden"); }
    });
    toast.show();`);
  const [shown, hidden] = phone.wait(3000).log;
  expect([shown.message, hidden.message, hidden.time - shown.time]).toEqual(['shown', 'hidden', 2333]);
});

test('a custom toast is placed by its gravity, and stays for exactly its duration', async () => {
  const phone = await clicked(`View box = new FrameLayout(this);
    box.setMinimumWidth(100);
    box.setMinimumHeight(40);
    Toast toast = new Toast(this);
    toast.setView(box);
    toast.setGravity(Gravity.TOP, 0, 20);
    toast.show();`);
  expect(phone.wait(1999).frame.toast?.content).toMatchObject({ left: 130, top: 20, width: 100, height: 40 });
  expect(phone.wait(1).frame.toast).toBeUndefined();
});

test('a toast with no content crashes', async () => {
  const phone = await clicked('new Toast(this).show();');
  expect(phone.ending).toMatchObject({ chain: [{ message: 'You must either set a text or a view' }] });
});
