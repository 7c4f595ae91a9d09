// Reads runaways.txt, and makes a case of each program in it.
import fs from 'node:fs';
import type { Case } from '../../src/lib/device/case/case-file';

export interface Runaway {
  readonly name: string;
  /** Matches the line that ends the run. */
  readonly ending: RegExp;
  readonly testCase: Case;
}

const PACKAGES = `android.animation android.app android.content android.database android.database.sqlite android.os
  android.text android.util android.view android.widget java.math java.util java.util.concurrent java.util.regex
  java.util.stream org.json`.split(/\s+/);

const DATABASE = `
  SQLiteDatabase database;
  SQLiteDatabase db() {
    if (database != null) return database;
    database = openOrCreateDatabase("rows", 0, null);
    database.execSQL("CREATE TABLE t (x, name)");
    for (int i = 0; i < 1000; i++) database.execSQL("INSERT INTO t VALUES (?, ?)", new Object[] {i, "Name number " + i});
    return database;
  }
  int count(String sql) { return db().rawQuery(sql, null).getCount(); }`;

export function activityThatRuns(statements: string, members = ''): string {
  return `package com.example;
${PACKAGES.map((name) => `import ${name}.*;`).join(' ')}
public class MainActivity extends Activity {
  static final int ROW = android.R.layout.simple_list_item_1;
  final Handler handler = new Handler(Looper.getMainLooper());
  ListView list;
  LinearLayout box;
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    box = new LinearLayout(this);
    box.setOrientation(LinearLayout.VERTICAL);
    box.addView(list = new ListView(this), -1, 400);
    setContentView(box);
    ${statements}
  }
  ${members}
  ${/\b(db|count)\(/.test(statements) ? DATABASE : ''}
}`;
}

export function readRunaways(): Runaway[] {
  const [, ...entries] = fs.readFileSync('tests/limits/runaways.txt', 'utf8').split(/^== /m);
  return entries.map((entry) => {
    const [, name, ending, source] = /^(.*) => (.*)\n([^]*)/.exec(entry)!;
    const [statements, members] = source.split(/^--\n/m);
    const files = { 'MainActivity.java': activityThatRuns(statements, members) };
    return {
      name,
      ending: new RegExp(ending),
      testCase: { about: name, files, steps: 'wait 10000', transcript: undefined },
    };
  });
}
