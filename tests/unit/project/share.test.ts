import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { createLink, openLink, type Shared } from '../../../src/lib/project/share';
import { crc32 } from '../../../src/lib/project/zip/inflate';
import { MAIN } from './run';
import { JAVA, png } from './samples';

const SHARED: Shared = {
  name: 'Café',
  files: { [MAIN]: JAVA, 'res/drawable/a.png': png(1, 1) },
  openPath: MAIN,
  inputs: [
    { time: 16, input: { kind: 'touch', action: 'down', x: 1.5, y: 2 } },
    { time: 900, input: { kind: 'press-back' } },
  ],
};
const { fragment } = createLink(SHARED) as { fragment: string };

/** As docs/stored-formats.md has it. */
function linkOf(fields: object): string {
  const payload = Buffer.from(JSON.stringify({ name: '', texts: [], binaries: [], ...fields }));
  const header = Buffer.alloc(8);
  header.writeUInt32BE(payload.length);
  header.writeUInt32BE(crc32(payload), 4);
  return `#project=1.${Buffer.concat([header, deflateSync(payload)]).toString('base64url')}`;
}

test('a link opens as what was shared, even after a mail program wrapped it', () => {
  expect(openLink(fragment)).toEqual({ kind: 'shared', shared: SHARED });
  expect(openLink(`${fragment.slice(0, 70)}%0A${fragment.slice(70)}.`)).toEqual(openLink(fragment));
});

test('a link of version 1 opens', () => {
  expect(
    openLink(
      '#project=1.AAAAlbSQOKU9jbsKAjEQRX9lufWi2IikS2O9_ZJiVgOOj3FJJiKE_LvjKtveczi3QugR4XBMhRU9NL41w40j_OZKL7LpdKecO9_VhhB6TCyUOP4kI1HzdjLND4eFP-coA-nFomuCZS5LtkL5-7fb_0e4ihvL2WwtSdBaaB8',
    ),
  ).toEqual({
    kind: 'shared',
    shared: {
      name: 'Fruit',
      files: { 'A.java': 'class A {}', 'assets/b': Uint8Array.of(0, 255) },
      openPath: 'A.java',
      inputs: [{ time: 16, input: { kind: 'turn' } }],
    },
  });
});

test('another fragment is no link, and a later version is told from damage', () => {
  expect(openLink('#recycling')).toEqual({ kind: 'none' });
  expect(openLink('#project=2.a+b')).toMatchObject({ reason: 'later-version' });
});

test('a project that does not fit is to be offered as a file', () => {
  const noise = createHash('shake256', { outputLength: 90_000 }).digest();
  expect(createLink({ name: '', files: { 'assets/noise': noise } })).toEqual({ kind: 'too-long' });
});

test.each([
  ['unsafe-path', { texts: [['../a', '']] }],
  ['unsafe-path', { texts: [['__proto__', '']] }],
  ['too-large', { binaries: [['res/drawable/a.png', Buffer.from(png(1e5, 1e5)).toString('base64url')]] }],
  ['damaged', { inputs: [{ time: 1, input: { kind: 'wait', millis: 1 } }] }],
  ['damaged', { inputs: [{ time: 1, input: { kind: 'turn', extra: 1 } }] }],
  ['damaged', { inputs: [{ time: 1, input: { kind: 'submit', view: '1' } }] }],
  ['damaged', { inputs: [{ time: 1e12, input: { kind: 'turn' } }] }],
  ['damaged', { inputs: [2, 1].map((time) => ({ time, input: { kind: 'turn' } })) }],
  ['damaged', { inputs: [null, null] }],
])('%s: %j', (reason, fields) => {
  expect(openLink(linkOf(fields))).toMatchObject({ kind: 'refused', reason });
});

test('a changed or shortened link is refused, unless it still holds the same', () => {
  const change = fc.tuple(fc.integer({ min: '#project='.length, max: fragment.length }), fc.string(), fc.boolean());
  const property = fc.property(change, ([offset, text, isCut]) => {
    const opened = openLink(fragment.slice(0, offset) + (isCut ? '' : text + fragment.slice(offset + 1)));
    if (opened.kind !== 'refused') expect(opened).toEqual({ kind: 'shared', shared: SHARED });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
