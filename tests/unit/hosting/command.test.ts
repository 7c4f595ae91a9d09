// Runs the bundled command as a user would, beside a site of three files.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { version } from '../../../package.json';
import { bundleCommand } from '../../../scripts/build-package.mjs';
import { hashOf, readSite, writeSite } from '../../../src/hosting/site';

/** Under npm this is the machine's own Node, which may be older than the one that runs the tests. */
const NODE = process.env.npm_node_execpath ?? process.execPath;
const home = fs.mkdtempSync(path.join(os.tmpdir(), 'listlab-'));
const COMMAND = path.join(home, 'installed/bundle/listlab.mjs');

const write = (folder: string, files: Record<string, string | Uint8Array>) =>
  writeSite(new Map(Object.entries(files).map(([file, text]) => [file, Buffer.from(text)])), path.join(home, folder));
const read = (file: string) => fs.readFileSync(path.join(home, file), 'utf8');
const listing = (folder: string) => [...readSite(path.join(home, folder)).keys()];
const listlab = (...words: string[]) => spawnSync(NODE, [COMMAND, ...words], { cwd: home, encoding: 'utf8' });

const program = (body: string) => `public class Main { public static void main(String[] args) { ${body} } }`;
const activity = (body: string) => `package com.example;
  public class MainActivity extends android.app.Activity {
    protected void onCreate(android.os.Bundle state) { super.onCreate(state); ${body} }
  }`;
const SQLITE_APP = activity(`
  android.database.Cursor answer = openOrCreateDatabase("a", 0, null).rawQuery("SELECT 6 * 7", null);
  answer.moveToFirst();
  android.widget.Button button = new android.widget.Button(this);
  button.setText("Ask");
  button.setOnClickListener(view -> System.out.println(answer.getInt(0)));
  setContentView(button);`);

beforeAll(async () => {
  await bundleCommand(path.dirname(COMMAND));
  write('installed/bundle/site', {
    'lesson/index.html': '<meta charset="utf-8"><script>go("/__listlab_base__/")</script>',
    '404.html': '<meta charset="utf-8">Not found',
    'service-worker.js': 'const RELEASE = [];\nwork();',
  });
}, 120_000);
afterAll(() => fs.rmSync(home, { recursive: true }));

test('--help and --version answer', () => {
  expect(listlab('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
  expect(listlab('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [['dance'], 'There is no command "dance"'],
  [['run', '--fast'], "Unknown option '--fast'"],
  [['run', 'absent.case'], 'absent.case: There is no such file or folder.'],
  [['serve', '--port', 'eighty'], '--port takes a number'],
  [['build', 'out', '--base', 'https://example.org/'], '--base takes a path'],
  [['build', 'installed/out'], "inside ListLab's own installation"],
])('%j is refused', (words, message) => {
  expect(listlab(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('run', () => {
  test('plays the steps in an app that uses SQLite', () => {
    write('', { 'MainActivity.java': SQLITE_APP, 'steps.txt': 'tap "Ask"\n' });
    const result = listlab('run', 'MainActivity.java', '--steps', 'steps.txt');
    expect(result).toMatchObject({ status: 0, stdout: '> tap "Ask"\n42\n' });
  });

  test('gives each piece of homework its transcript and its verdict', () => {
    write('class', {
      'ada/Main.java': program('System.out.println("Hello");'),
      'bo.zip': zipSync({ 'work/Main.java': Buffer.from(program('int zero = 0; zero /= zero;')) }),
      'cy/week 1/src/Main.java': program('int number = "one";'),
      'cy/screenshots/list.png': '',
      'di.case': `-- MainActivity.java --\n${activity('')}\n-- steps --\ntap "Absent"\n`,
      'ed/sorry.txt': '',
    });
    const { status, stdout, stderr } = listlab('run', 'class');
    expect(stdout).toContain('== class/ada\nHello\n== class/bo.zip\ncrash: java.lang.ArithmeticException');
    expect(stderr.trim().split('\n').slice(-5)).toEqual([
      'ok                class/ada',
      'crashed           class/bo.zip',
      'does not compile  class/cy/week 1',
      'stuck             class/di.case',
      'not run           class/ed',
    ]);
    expect(status).toBe(2);
    expect(listlab('run', 'class/bo.zip').status).toBe(1);
  });

  test('takes a folder with one app, its pictures and its library for that app', () => {
    write('workspace', {
      'App/src/Main.java': program('System.out.println("Hello");'),
      'appcompat_v7/project.properties': 'android.library=true',
      'appcompat_v7/src/Library.java': 'class Library {}',
      'screenshots/list.png': '',
    });
    expect(listlab('run', 'workspace')).toMatchObject({ status: 0, stdout: 'Hello\n' });
  });

  test('does not blame an app for what is not simulated, and goes on past what it cannot read', () => {
    write('odd', { 'MainActivity.java': activity('new android.media.MediaRecorder().start();'), 'notes.txt': 'Late' });
    const { status, stderr } = listlab('run', 'odd/notes.txt', 'odd/MainActivity.java');
    expect(stderr).toContain('not run        odd/notes.txt\nnot simulated  odd/MainActivity.java');
    expect(status).toBe(3);
  });
});

describe('build', () => {
  test('moves the site to a base, and keeps the policy and the offline list true', () => {
    expect(listlab('build', 'moved', '--base', 'my course').status).toBe(0);
    const page = read('moved/lesson/index.html');
    expect(page).toContain('<script>go("/my%20course/")</script>');
    expect(page).toContain(`'${hashOf('go("/my%20course/")')}'`);
    const release = [{ address: 'lesson/', hash: hashOf(page), bytes: page.length }];
    expect(read('moved/service-worker.js')).toBe(`const RELEASE = ${JSON.stringify(release)};\nwork();`);
  });

  test('replaces what a receipt of version 1 lists, and nothing else', () => {
    const abc = 'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=';
    write('again', {
      '.listlab-build.json': `{"version":1,"files":{"404.html":"${abc}","old/a.js":"${abc}","edited.js":"${abc}"}}`,
      '404.html': 'abc',
      'old/a.js': 'abc',
      'edited.js': 'abc, and more',
      CNAME: 'example.org',
    });
    expect(listlab('build', 'again').status).toBe(0);
    expect(read('again/404.html')).toContain('Not found');
    expect(listing('again')).toEqual(expect.arrayContaining(['CNAME', 'edited.js', 'lesson/index.html']));
    expect(fs.existsSync(path.join(home, 'again/old'))).toBe(false);
  });

  test('changes nothing when a file or a link of the user’s is in the way', () => {
    write('taken', { '404.html': 'Mine' });
    write('elsewhere', { 'notes.txt': 'Mine' });
    fs.symlinkSync('../elsewhere', path.join(home, 'taken/lesson'));
    const { status, stderr } = listlab('build', 'taken');
    expect(stderr).toContain('  taken/404.html\n  taken/lesson\nNothing was changed.');
    expect(status).toBe(2);
    expect(read('taken/404.html')).toBe('Mine');
    expect(listing('elsewhere')).toEqual(['notes.txt']);
  });
});

test('serve answers on this machine only, and says when its port is taken', async () => {
  const server = spawn(NODE, [COMMAND, 'serve', '--port', '0', '--base', '/course/']);
  onTestFinished(() => void server.kill());
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
  const { hostname, origin, port } = new URL(address);
  expect(hostname).toBe('127.0.0.1');

  const page = await fetch(`${address}lesson?a=1`);
  expect([page.url, page.headers.get('Content-Type')]).toEqual([`${origin}/course/lesson/?a=1`, 'text/html']);
  expect(await page.text()).toContain('go("/course/")');
  for (const absent of ['..%2Flistlab.mjs', '%E0%A4%A']) expect((await fetch(address + absent)).status).toBe(404);
  expect(listlab('serve', '--port', port)).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
});
