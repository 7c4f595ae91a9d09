// Only the system's window manager refuses a window, so this cannot be recorded.
import { expect, test } from 'vitest';
import { buttonApp, Phone } from '../device/phone';

const REFUSED = /^Unable to add window -- token (\S+) is not valid; is your activity running\?$/;

function refusedToken({ ending }: Phone): string | undefined {
  const thrown = ending?.kind === 'crash' ? ending.chain[0] : undefined;
  expect(thrown?.className).toBe('android.view.WindowManager$BadTokenException');
  return REFUSED.exec(thrown!.message!)?.[1];
}

test.each([
  'new AlertDialog.Builder(getApplicationContext()).setMessage("Hi").create()',
  'new Dialog(getBaseContext())',
  'new ProgressDialog(getApplication())',
  'new DatePickerDialog(getApplicationContext())',
])('%s can be made, and crashes when it is shown', async (creation) => {
  const phone = await Phone.with(buttonApp(`Dialog dialog = ${creation}; Log.d("t", "made"); dialog.show();`));
  phone.click().wait(100);
  expect(phone.messages[0]).toBe('made');
  expect(refusedToken(phone)).toBe('null');
});

test('a dialog for an activity that a rotation destroyed crashes', async () => {
  const phone = await Phone.with(buttonApp('handler.postDelayed(() -> new Dialog(this).show(), 1000);'));
  phone.click().play({ kind: 'turn' }).wait(2000);
  expect(refusedToken(phone)).toMatch(/^android\.os\.BinderProxy@[0-9a-f]+$/);
});

test("a view's context and another dialog's context both lead to the activity", async () => {
  const phone = await Phone.with(buttonApp('new Dialog(new Dialog(view.getContext()).getContext()).show();'));
  phone.click().wait(100);
  expect(phone.frame.windows.map(({ kind }) => kind)).toEqual(['activity', 'dialog']);
});
