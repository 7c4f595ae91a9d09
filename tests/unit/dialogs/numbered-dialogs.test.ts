// The recorder replaces Activity.showDialog with a stand-in, so these follow Android's documentation.
import { expect, test } from 'vitest';
import { buttonApp, Phone } from '../device/phone';

const CALLBACKS = `
  @Override protected Dialog onCreateDialog(int id) {
    Log.d("t", "create");
    return new DatePickerDialog(this, null, 2025, 0, 1);
  }
  @Override protected void onPrepareDialog(int id, Dialog dialog) {
    Log.d("t", "prepare");
  }`;

async function clicked(onClick: string): Promise<Phone> {
  return (await Phone.with(buttonApp(onClick, CALLBACKS))).click().wait(100);
}

test('a dialog is made once until it is removed, and prepared at each showing', async () => {
  const phone = await clicked('showDialog(1); dismissDialog(1); showDialog(1); removeDialog(1); showDialog(1);');
  expect(phone.messages).toEqual(['create', 'prepare', 'prepare', 'create', 'prepare']);
  expect(phone.frame.windows).toHaveLength(2);
});

test('it returns after a rotation with what was picked, and leaks nothing', async () => {
  const phone = (await clicked('showDialog(1);')).click('9').play({ kind: 'turn' }).wait(100);
  expect(phone.messages).toEqual(['create', 'prepare', 'create', 'prepare']);
  expect(phone.texts).toContainEqual(expect.stringMatching(/^Thu,\s*Jan 9$/));
});

test('dismissing a number that was never shown crashes', async () => {
  expect((await clicked('dismissDialog(7);')).ending).toMatchObject({
    chain: [{ message: 'no dialog with id 7 was ever shown via Activity#showDialog' }],
  });
});
