import { expect, test } from 'vitest';
import { assistant } from '../../../src/lib/device/worker/assistant';
import { activity, cursorIn, PATH } from './projects';

async function likeliest(text: string, otherFiles?: Record<string, string>): Promise<string[]> {
  const choices = await assistant.missingImports(cursorIn(text, otherFiles).files, PATH);
  return choices.map(({ candidates }) => candidates[0]);
}

test('lists each name once, at its first use', async () => {
  const text = 'class MainActivity { void run() { Toast.makeText(null, "", 0); } List<Date> dates; Toast toast; }';
  const choices = await assistant.missingImports({ [PATH]: text }, PATH);
  expect(choices.map(({ candidates }) => candidates[0])).toEqual([
    'android.widget.Toast',
    'java.util.List',
    'java.util.Date',
  ]);
  expect(choices[0]).toMatchObject({ name: 'Toast', start: text.indexOf('Toast') });
  expect(choices[2].candidates).toContain('java.sql.Date');
});

test('looks past a superclass that is itself missing', async () => {
  const text = 'class MainActivity extends Activity { void run(Bundle state) { Log.d("a", "b"); } }';
  expect(await likeliest(text)).toEqual(['android.app.Activity', 'android.os.Bundle', 'android.util.Log']);
});

test('prefers AndroidX only in an app that uses it', async () => {
  const body = 'class MainActivity { AlertDialog dialog; }';
  expect(await likeliest(body)).toEqual(['android.app.AlertDialog']);
  expect(await likeliest(`import androidx.appcompat.app.AppCompatActivity; ${body}`)).toEqual([
    'androidx.appcompat.app.AlertDialog',
  ]);
});

test('picks the namesake that fits the code', async () => {
  const forDialog = activity('OnClickListener listener = (dialog, which) -> {};');
  const forView = activity('OnClickListener listener = view -> {};');
  expect(await likeliest(forDialog)).toEqual(['android.content.DialogInterface.OnClickListener']);
  expect(await likeliest(forView)).toEqual(['android.view.View.OnClickListener']);
});

test("puts the app's own classes first", async () => {
  const own = { 'data/Color.java': 'package com.example.data; public class Color {}' };
  expect(await likeliest(activity('Color color;'), own)).toEqual(['com.example.data.Color']);
});

test('finds R from another package', async () => {
  const row = 'package com.example.rows; class Row { int id = R.id.planets; }';
  const [choice] = await assistant.missingImports(cursorIn(activity(''), { 'Row.java': row }).files, 'Row.java');
  expect(choice.candidates.slice(0, 2)).toEqual(['com.example.R', 'android.R']);
});

test('offers a real class that is not simulated, but nothing for a typo or a variable', async () => {
  expect(await likeliest(activity('WebView web; Lisst typo; layout.toString();'))).toEqual(['android.webkit.WebView']);
});
