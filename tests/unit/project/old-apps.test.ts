// What the recorder cannot show: it has a back stack of its own, one module, no sound and no old libraries.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportProject, type Exported } from '../../../src/lib/project/export';
import { activity, layout, MAIN, run, SIZE, XMLNS } from './run';
import { imported, MANIFEST, png, under, zipOf } from './samples';

const DETAIL = `package com.ada.shop;
public class DetailActivity extends android.app.Activity {
  @Override protected void onCreate(android.os.Bundle state) { super.onCreate(state); setResult(RESULT_OK); }
  @Override public void onBackPressed() { if (!onNavigateUp()) finish(); }
}`;
const OPEN_DETAIL = 'new android.content.Intent(this, DetailActivity.class)';

function withDetail(mainAttributes: string, detailAttributes = '') {
  const detail = `<activity android:name=".DetailActivity" ${detailAttributes} /></application>`;
  const manifest = MANIFEST.replace('<activity', `<activity ${mainAttributes}`).replace('</application>', detail);
  return { 'AndroidManifest.xml': manifest, 'java/com/ada/shop/DetailActivity.java': DETAIL };
}

test.each([
  ['standard', ['created', '> back', 'created']],
  ['singleTop', ['created', '> back', 'new intent']],
  ['singleTask', ['created', '> back', 'new intent']],
])('going up to a %s activity', async (mode, lines) => {
  const members = `static boolean hasOpened;
    @Override protected void onNewIntent(android.content.Intent intent) { System.out.println("new intent"); }`;
  const onCreate = `System.out.println("created"); if (!hasOpened) startActivity(${OPEN_DETAIL}); hasOpened = true;`;
  const files = withDetail(`android:launchMode="${mode}"`, 'android:parentActivityName=".MainActivity"');
  expect(await run({ ...files, [MAIN]: activity(onCreate, { members }) }, 'back')).toEqual({ lines, said: [] });
});

test('a splash screen with no history is not returned to', async () => {
  const files = { ...withDetail('android:noHistory="true"'), [MAIN]: activity(`startActivity(${OPEN_DETAIL});`) };
  expect((await run(files, 'back\nscreen')).lines.at(-1)).toBe('closed');
});

test('a platform fragment gets the result that it asked for', async () => {
  const members = `public static class Asker extends android.app.Fragment {
    @Override public void onActivityResult(int request, int result, android.content.Intent data) {
      System.out.println(request + " " + result);
    }
  }`;
  const onCreate = `Asker asker = new Asker();
    getFragmentManager().beginTransaction().add(asker, "asker").commitNow();
    asker.startActivityForResult(${OPEN_DETAIL}, 5);`;
  const files = { ...withDetail(''), [MAIN]: activity(onCreate, { members }) };
  expect((await run(files, 'back')).lines).toEqual(['> back', '5 -1']);
});

test('an ActionBarActivity runs, with the sizes of the SDP library', async () => {
  const source = activity('System.out.println(getResources().getDimension(R.dimen._10sdp));', {
    imports: 'import android.support.v7.app.ActionBarActivity;',
  }).replace('android.app.Activity', 'ActionBarActivity');
  const main = layout(`<View ${SIZE} android:padding="@dimen/_minus5sdp" />`);
  expect(await run({ [MAIN]: source, 'res/layout/main.xml': main })).toEqual({ lines: ['12.0'], said: [] });
});

test('an ActionBarActivity is exported as its successor, and comes back as it was', async () => {
  const source = activity('').replace('android.app.Activity', 'android.support.v7.app.ActionBarActivity');
  const project = { name: 'Old', files: { [MAIN]: source } };
  const { bytes } = exportProject(project) as Exported;
  expect(strFromU8(unzipSync(bytes)[`Old/app/src/main/${MAIN}`])).toContain('android.support.v7.app.AppCompatActivity');
  expect((await imported(bytes)).project).toEqual(project);
});

test('an inset takes another drawable, and tiling does not stop the app', async () => {
  const onCreate = `BitmapDrawable tiles = (BitmapDrawable) getDrawable(R.drawable.fig);
    tiles.setTileModeXY(android.graphics.Shader.TileMode.REPEAT, android.graphics.Shader.TileMode.REPEAT);
    InsetDrawable inset = new InsetDrawable(new ColorDrawable(), 2);
    inset.setDrawable(tiles);
    System.out.println(inset.getIntrinsicWidth());`;
  const source = activity(onCreate, { imports: 'import android.graphics.drawable.*;' });
  expect((await run({ [MAIN]: source, 'res/drawable/fig.png': png(30, 20) })).lines).toEqual(['34']);
});

test('Java can name real resources that are not built in', async () => {
  const onCreate = `System.out.println(getResources().getDimension(android.R.dimen.thumbnail_width) > 0);
    System.out.println(Integer.toHexString(getColor(com.google.android.material.R.color.material_blue_grey_800)));
    new ImageView(this).setImageResource(android.R.drawable.sym_call_missed);`;
  expect(await run({ [MAIN]: activity(onCreate) })).toEqual({
    lines: ['true', 'ff37474f'],
    said: [expect.stringContaining('android.R.drawable.sym_call_missed is valid Android, but ListLab shows')],
  });
});

test('a picture survives being made into bytes, and a sound ends at once', async () => {
  const onCreate = `java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
    BitmapFactory.Options options = new BitmapFactory.Options();
    options.inSampleSize = 2;
    BitmapFactory.decodeResource(getResources(), R.drawable.fig, options).compress(Bitmap.CompressFormat.PNG, 0, bytes);
    System.out.println(BitmapFactory.decodeByteArray(bytes.toByteArray(), 0, bytes.size()).getWidth());
    android.media.MediaPlayer player = android.media.MediaPlayer.create(this, R.raw.word);
    player.setOnCompletionListener(done -> System.out.println("heard " + done.isPlaying()));
    player.start();`;
  const files = {
    [MAIN]: activity(onCreate, { imports: 'import android.graphics.*;' }),
    'res/drawable/fig.png': png(30, 20),
    'res/raw/word.mp3': new Uint8Array(1),
  };
  expect((await run(files)).lines).toEqual(['15', 'heard false']);
});

test('the disk fills up', async () => {
  const onCreate = `try (java.io.OutputStream out = openFileOutput("big", MODE_PRIVATE)) {
      for (int megabytes = 0; megabytes < 99; megabytes++) out.write(new byte[1 << 20]);
    } catch (java.io.IOException failure) { System.out.println(failure.getMessage()); }`;
  expect((await run({ [MAIN]: activity(onCreate) })).lines).toEqual([expect.stringContaining('No space left')]);
});

test('the library modules that an app depends on are folded into it', async () => {
  const strings = (...entries: string[]) => `<resources>${entries.join('')}</resources>`;
  const greeter = `package org.toasts;
    public class Greeter {
      public static String greet(android.content.Context context) {
        return context.getString(R.string.hello) + context.getString(R.string.app_name) + org.words.Marks.END;
      }
    }`;
  const { project, notes } = await imported(
    zipOf({
      'app/build.gradle': "dependencies { implementation project(':toasts') }",
      ...under('app/src/main/', {
        'AndroidManifest.xml': MANIFEST,
        [MAIN]: activity('System.out.println(org.toasts.Greeter.greet(this) + getString(org.toasts.R.string.hello));'),
        'res/values/strings.xml': strings('<string name="app_name">Shop</string>'),
      }),
      'toasts/build.gradle.kts':
        'plugins { id("com.android.library") }\ndependencies { api(project(path = ":words")) }',
      ...under('toasts/src/main/', {
        'AndroidManifest.xml': `<manifest ${XMLNS} package="org.toasts" />`,
        'java/org/toasts/Greeter.java': greeter,
        'res/values/strings.xml': strings('<string name="app_name">Lib</string>', '<string name="hello">Hi</string>'),
      }),
      'words/src/main/java/org/words/Marks.java': 'package org.words; public interface Marks { String END = "!"; }',
      'unused/src/main/java/Broken.java': 'broken',
    }),
  );
  expect(await run(project.files)).toEqual({ lines: ['HiShop!Hi'], said: [] });
  expect(notes.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'repaired toasts/',
    'repaired words/',
    'skipped unused/',
  ]);
});

test.each([
  'android.os.strictmode.SqliteObjectLeakedViolation',
  'android.media.tv.TvContract',
  'android.service.autofill.Dataset',
  'static android.support.v7.appcompat.R.styleable.AlertDialog',
  'static android.support.v7.appcompat.R.id.text',
  'static android.support.design.R.id.center',
  'static android.support.constraint.Constraints.TAG',
  'static androidx.constraintlayout.widget.Constraints.TAG',
  'static androidx.constraintlayout.helper.widget.MotionEffect.TAG',
  'static android.icu.lang.UCharacter.GraphemeClusterBreak.T',
  'static android.R.attr.resource',
])('an import that Android Studio added by accident is no error: %s', async (name) => {
  const source = activity('System.out.println("ran");', { imports: `import ${name};` });
  expect((await run({ [MAIN]: source })).lines).toEqual(['ran']);
});

test('speech fails as with no engine, and text is split with its empty pieces', async () => {
  const onCreate = `new android.speech.tts.TextToSpeech(this, status -> System.out.println(status));
    System.out.println(android.text.TextUtils.split("a,,", ",").length + " " + android.text.TextUtils.split("", ",").length);`;
  expect((await run({ [MAIN]: activity(onCreate) })).lines).toEqual(['3 0', '-1']);
});
