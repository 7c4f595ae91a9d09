// How each kind of runaway ends. What that costs in time and memory is measured by `npm run runaways`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runCase } from '../../src/lib/device/case/run-case';
import { hastyClock, playFiles } from './play';
import { activityThatRuns, readRunaways } from './runaways';

const runaways = readRunaways();

/** A hasty clock cuts these short. The few that are costly even so are left to the measurement. */
const stoppable = runaways.filter(({ ending }) => ending.test('stopped') || ending.test('StackOverflowError'));

test.each(
  stoppable.filter(
    ({ name }) => !/vast|deep views|copies of|that doubles|catches the overflow|posts that double/.test(name),
  ),
)('$name', async ({ testCase, ending }) => {
  const result = await runCase(testCase, { realTimeMillis: hastyClock(50) });
  expect(result.transcript.slice(-1000)).toMatch(/^(stopped|crash): /m);
  if (result.ending?.kind !== 'stopped') expect(result.transcript).toMatch(ending);
});

test.each(runaways.filter(({ name }) => /leak (in|on)|huge|copies of/.test(name)))(
  'with no clock, $name',
  async ({ testCase, ending }) => {
    expect((await runCase(testCase)).transcript).toMatch(ending);
  },
);

test('garbage is not taken for a leak', async () => {
  const tick = `handler.post(new Runnable() { public void run() {
    latest = new byte[20_000_000];
    if (++ticks < 60) handler.postDelayed(this, 1); else System.out.println(shared.size());
  } });`;
  const members =
    'byte[] latest; int ticks; List<String> shared = new ArrayList<>(Collections.nCopies(5000, "x".repeat(100_000)));';
  const files = { 'MainActivity.java': activityThatRuns(tick, members) };
  expect((await runCase({ about: '', files, steps: '', transcript: undefined })).transcript).toBe('5000\n');
});

test('a string that grows, or is shared, is not taken for many', async () => {
  const uses = `List<String> rows = new ArrayList<>();
    String shared = "x".repeat(50_000) + rows.size();
    for (int i = 0; i < 30_000; i++) { rows.add(shared); log = log + "line " + i; }
    System.out.println(rows.size() + " " + log.length());`;
  const files = { 'MainActivity.java': activityThatRuns(uses, 'String log = "";') };
  expect((await runCase({ about: '', files, steps: '', transcript: undefined })).transcript).toBe('30000 288890\n');
});

test('a pattern that could backtrack, but need not, gives its answer', async () => {
  const uses = `String words = "some words ".repeat(200);
    System.out.println(words.matches("(\\\\w+\\\\s?)*") + " " + words.replaceAll("(\\\\w+?)(?=\\\\s)\\\\s+((?>w|o)+\\\\w*) ", "").length());
    System.out.println(words.matches("(.+)\\\\1+"));
    System.out.println(words.split("(?<=(?:s[a-z]{1,9} {1,9}){1,9})(?<!\\\\d{1,9})").length);`;
  expect(await playFiles({ 'MainActivity.java': activityThatRuns(uses) })).toBe('true 0\ntrue\n201\n');
});

test('the command ends what the engine cannot, keeps what was printed, and goes on to the next case', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'listlab-'));
  const programs = {
    // This search is left to JavaScript, which nothing but the end of its thread can stop.
    hang: 'System.out.println("before"); "a".repeat(1_000_000).split("[ab]*a[cd]");',
    next: 'System.out.println("after");',
  };
  const files = Object.entries(programs).map(([name, statements]) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, `-- Main.java --\nclass Main { public static void main(String[] a) { ${statements} } }\n`);
    return file;
  });
  const { stdout, status } = spawnSync(process.execPath, ['scripts/run-typescript.mjs', 'src/cli/case.ts', ...files], {
    encoding: 'utf8',
  });
  fs.rmSync(folder, { recursive: true });
  expect(stdout).toMatch(/^== .*\nbefore\nstopped: .*\n== .*\nafter\n$/);
  expect(status).toBe(0);
});

test('an exception that cannot describe itself is still a crash', async () => {
  const throwing = `throw new RuntimeException() {
    public String getMessage() { throw new Error(); }
    public Throwable getCause() { throw new Error(); } };`;
  expect(await playFiles({ 'MainActivity.java': activityThatRuns(throwing) })).toMatch(/^crash: .*MainActivity\$1\n/s);
});
