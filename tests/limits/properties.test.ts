// Damaged input gives a result or a diagnostic, and never an error of JavaScript's. docs/limits.md tells how to run long.
import * as fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { BackupError, readBackup, writeBackup } from '../../src/lib/project/backup';
import { readCase } from '../../src/lib/project/case-text';
import { importZip } from '../../src/lib/project/import';
import { createLink, openLink } from '../../src/lib/project/share';
import { toBase64 } from '../../src/lib/project/share/base64';
import { crc32 } from '../../src/lib/project/zip/inflate';
import { createEngine } from '../../src/lib/device/worker/engine';
import { JAVA, LAYOUT, MANIFEST, png, under, zipOf } from '../unit/project/samples';
import { caseOf, caseTexts, damaged, mutantsOf, mutated, mutations, reshaped } from './mutations';
import { hastyClock, play } from './play';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const TEXTS = {
  'AndroidManifest.xml': MANIFEST,
  'java/com/ada/shop/MainActivity.java': JAVA,
  'res/layout/main.xml': LAYOUT,
};
const FILES = { ...TEXTS, 'res/drawable/dot.png': png(2, 2) };
const INPUTS = [
  { time: 100, input: { kind: 'touch', action: 'down', x: 10, y: 70 } },
  { time: 200, input: { kind: 'scroll-list', view: 3, distance: 40 } },
  { time: 300, input: { kind: 'append', view: 4, text: 'a' } },
];

function holdsFor<Input>(
  name: string,
  runs: number,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => unknown,
): void {
  const property = fc.asyncProperty(inputs, async (input) => void (await check(input)));
  test(name, () => fc.assert(property, { seed: SEED, numRuns: runs * SCALE }), 120_000 * SCALE);
}

/** With a right checksum, so that the damage gets past it. */
function linkTo(payload: unknown): string {
  const bytes = strToU8(JSON.stringify(payload) ?? '');
  const header = new DataView(new ArrayBuffer(8));
  header.setUint32(0, bytes.length);
  header.setUint32(4, crc32(bytes));
  return `#project=1.${toBase64(Uint8Array.of(...new Uint8Array(header.buffer), ...deflateSync(bytes)))}`;
}

async function openAndRun(fragment: string): Promise<string> {
  const opened = openLink(fragment);
  if (opened.kind !== 'shared') return opened.kind;
  const { files, inputs = [] } = opened.shared;
  const engine = createEngine({ realTimeMillis: hastyClock() });
  await engine.launch(1, files, { inputs });
  const { ending } = await engine.play(1, [{ kind: 'wait', millis: 400 }]);
  await engine.close(1);
  expect(ending?.kind).not.toBe('internal');
  return opened.kind;
}

function readsOrRefuses(json: string): void {
  try {
    expect(readBackup(json).progress.solved).toBeInstanceOf(Array);
  } catch (caught) {
    if (!(caught instanceof BackupError)) throw caught;
  }
}

const payload = {
  name: 'Shop',
  texts: Object.entries(TEXTS),
  binaries: [['res/drawable/dot.png', toBase64(png(2, 2))]],
  inputs: INPUTS,
};
const { fragment } = createLink({ name: 'Shop', files: FILES }) as { fragment: string };
const backup = writeBackup({ progress: { solved: ['a'], lastLesson: 'b' }, edits: new Map([['first-list', TEXTS]]) });
const zip = zipOf(under('app/src/main/', FILES));

test('the samples are sound before they are damaged', async () => {
  expect([await openAndRun(linkTo(payload)), await openAndRun(fragment)]).toEqual(['shared', 'shared']);
  expect((await importZip(zip)).kind).toBe('imported');
});

holdsFor('Java', 100, mutantsOf('.java'), (mutant) => play(caseOf(mutant)));
holdsFor('XML', 60, mutantsOf('.xml'), (mutant) => play(caseOf(mutant)));

holdsFor('case files', 40, fc.tuple(fc.constantFrom(...caseTexts.keys()), mutations), async ([name, changes]) => {
  const read = readCase(name, strToU8(mutated(caseTexts.get(name)!, changes)));
  if (read.kind === 'read') await play(read.value);
});

holdsFor('steps', 40, fc.tuple(mutantsOf('Activity.java'), mutations), ([mutant, changes]) => {
  const sound = caseOf({ ...mutant, changes: [] });
  return play({ ...sound, steps: mutated(sound.steps, changes) });
});

holdsFor('the text of a link', 100, damaged(strToU8(fragment)), (bytes) => openAndRun(new TextDecoder().decode(bytes)));
holdsFor('what a link holds', 100, reshaped(payload), (data) => openAndRun(linkTo(data)));
holdsFor('the text of a progress file', 100, mutations, (changes) => readsOrRefuses(mutated(backup, changes)));
holdsFor('what a progress file holds', 100, reshaped(JSON.parse(backup)), (data) =>
  readsOrRefuses(JSON.stringify(data)),
);

holdsFor('zips', 200, damaged(zip), async (bytes) => {
  expect(['imported', 'choice', 'refused']).toContain((await importZip(bytes)).kind);
});
