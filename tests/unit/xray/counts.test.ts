import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { runCase } from '../../../src/lib/device/case/run-case';
import { fling, listApp, scroll, wait, WatchedPhone, WITH_HOLDER } from './apps';

const FOLDER = new URL('../../conformance/cases/recycling/', import.meta.url);
const COUNTING_CASES = fs.readdirSync(FOLDER).filter((name) => name.startsWith('an-app-counts-its-calls'));

const lastLineOf = (text: string): string => text.trimEnd().split('\n').at(-1)!;

test.each(COUNTING_CASES)('the counts are those that Android logged in %s', async (name) => {
  const text = fs.readFileSync(new URL(name, FOLDER), 'utf8');
  const loggedOnAndroid = lastLineOf(text).replace('I/Own: ', '');
  const { transcript } = await runCase(parseCase(text), { printsCounts: true });
  expect(lastLineOf(transcript)).toBe(loggedOnAndroid);
});

test('the panel shows the figures that the app counts for itself', async () => {
  const getView = `calls++; if (convertView == null) built++; Log.d("T", calls + " " + built);${WITH_HOLDER}`;
  const phone = await WatchedPhone.with(listApp({ getView, members: 'int calls, built;' }));
  await phone.play(...fling(), wait(3000), ...scroll(-400));
  const [calls, built] = phone.log.at(-1)!.split(' ').map(Number);
  const { totals, series } = phone.panels.counters;
  expect(calls).toBeGreaterThan(40);
  expect(totals).toMatchObject({ getView: calls, inflate: built, findViewById: built, rowsBuilt: built });
  expect(series.at(-1)).toMatchObject(totals);
  expect(series.map((sample) => sample.getView)).toEqual(series.map((sample) => sample.getView).sort((a, b) => a - b));
});

test('a getView that throws is counted, and a project that does not compile counts nothing', async () => {
  const countsWith = async (getView: string) => {
    const { transcript } = await runCase({ files: listApp({ getView }), steps: '' }, { printsCounts: true });
    return lastLineOf(transcript);
  };
  expect(await countsWith('return getLayoutInflater().inflate(R.layout.row, parent);')).toBe(
    'counts: getView=1 inflate=1 findViewById=0',
  );
  expect(await countsWith('return 1;')).toBe('counts: getView=0 inflate=0 findViewById=0');
});
