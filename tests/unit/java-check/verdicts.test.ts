import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSnippets } from '../java-parse/snippets';
import { check, importsOf } from './support';

const FOLDER = new URL('verdicts/', import.meta.url);
const JAVA = importsOf('java.util', 'java.util.function', 'java.util.stream', 'java.io', 'java.util.concurrent');
const ANDROID = importsOf(
  'android.app',
  'android.content',
  'android.os',
  'android.view',
  'android.widget',
  'java.util',
);

/** The imports share the first line. Android's snippets stand in an activity. */
function complete(text: string, fileName: string): string {
  return fileName === 'android.txt' ? ANDROID + text.replace('class Main', 'class Main extends Activity') : JAVA + text;
}

describe.each(readdirSync(FOLDER))('%s', (fileName) => {
  test.each(readSnippets(new URL(fileName, FOLDER)))('$code', (snippet) => {
    const { diagnostics } = check(complete(snippet.file.text, fileName));
    expect(snippet.verdict(diagnostics)).toBe(snippet.expected);
  });
});
