import { expect, test } from 'vitest';
import { check, headline, importsOf } from './support';

const IMPORTS = importsOf('android.app', 'android.content', 'android.os', 'android.widget');

function reportOf(source: string): string[] {
  return check(IMPORTS + source).diagnostics.all.map(
    (each) => `${each.severity}: ${headline(each).split(' is valid')[0]}`,
  );
}

function inMethod(statements: string): string[] {
  return reportOf(`class Main { void f(TextView label) { ${statements} } }`);
}

test('a real class is said once to be not simulated, and fits everywhere', () => {
  const code = 'android.webkit.WebView web = null; int depth = web.getProgress() + 1; label.setText(web.getTitle());';
  expect(inMethod(code)).toEqual(['not-simulated: android.webkit.WebView']);
});

test('a real method, overload or field is not simulated, and a misspelt one is an error', () => {
  expect(inMethod('label.setBreakStrategy(1);')).toEqual(['not-simulated: TextView.setBreakStrategy(int)']);
  expect(inMethod('label.setText(new char[1], 0, 1);')).toEqual(['not-simulated: TextView.setText(char[], int, int)']);
  expect(inMethod('int layer = TextView.DRAG_FLAG_OPAQUE;')).toEqual(['not-simulated: TextView.DRAG_FLAG_OPAQUE']);
  expect(inMethod('label.setBreakStrategi(1);')).toEqual(['error: cannot find symbol']);
});

test('wrong arguments for a method that is not simulated are still an error', () => {
  expect(inMethod('label.setAutoLinkMask("all");')).toEqual([
    'error: incompatible types: String cannot be converted to int',
  ]);
});

test('the node that stops the app stands only where the call is', () => {
  const [main] = check(`${IMPORTS} class Main { void f(TextView label) { label.setBreakStrategy(1); } }`).classes;
  const stop = { kind: 'not-simulated', operands: [{ kind: 'local' }, { kind: 'constant' }] };
  expect(main.members[1]).toMatchObject({ body: { statements: [{ expression: stop }] } });
});

test('an unused import is a warning, and an annotation needs no mention', () => {
  expect(reportOf('import android.webkit.WebView; class Main {}')).toEqual([expect.stringMatching(/^warning/)]);
  expect(reportOf('import androidx.annotation.LayoutRes; class Main { @LayoutRes int row; }')).toEqual([]);
});

test('a class may extend one that is not simulated, and use what it inherits', () => {
  const service = 'class Sync extends Service { @Override public IBinder onBind(Intent intent) { USE; return null; } }';
  expect(reportOf(service.replace('USE', 'Toast.makeText(this, getString(1), 0)'))).toEqual([
    'not-simulated: android.app.Service',
  ]);
  expect(reportOf(service.replace('USE', 'stopSelff()'))).toContain('error: cannot find symbol');
});

test('overriding a callback that is never called is said to be not simulated', () => {
  expect(reportOf('class Main extends Activity { @Override public void onTrimMemory(int level) {} }')).toEqual([
    'not-simulated: Activity.onTrimMemory(int)',
  ]);
});

test('such a callback needs no @Override, and a method of the app’s own is left alone', () => {
  const methods = 'public void onTrimMemory(int level) {} public void onSaved(int row) {}';
  expect(reportOf(`class Main extends Activity { ${methods} }`)).toEqual(['not-simulated: Activity.onTrimMemory(int)']);
});

test('the index of real names is asked for only when a name does not resolve', () => {
  const needsPlatform = (members: string): boolean =>
    check(`${IMPORTS} import androidx.annotation.NonNull; class Main { ${members} }`, { hasPlatform: false })
      .needsPlatform;
  expect(
    needsPlatform('@NonNull java.util.List<TextView> labels; int row = android.R.layout.simple_list_item_1;'),
  ).toBe(false);
  expect(needsPlatform('CalendarView calendar; Missing other;')).toBe(true);
});

test("the support library's classes are those of AndroidX", () => {
  const source = `import android.support.v7.app.AppCompatActivity;
    class Main extends AppCompatActivity { androidx.appcompat.app.AppCompatActivity self = this; }`;
  expect(reportOf(source)).toEqual([]);
});
