import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { imageSize } from '../../../src/lib/resources/read/image-size';
import { compile, layout, NAMESPACES, values, WITH_LIBRARIES } from './project';

const PORTRAIT = { landscape: false };

function bytes(...parts: (string | number[])[]): Uint8Array {
  return Uint8Array.from(
    parts.flatMap((part) => (typeof part === 'string' ? [...part].map((c) => c.charCodeAt(0)) : part)),
  );
}

function zeros(count: number): number[] {
  return new Array(count).fill(0);
}

function png(width: number, height: number): Uint8Array {
  return bytes('\x89PNG', zeros(12), [0, 0, 0, width, 0, 0, 0, height]);
}

describe('what ListLab lacks is never called a mistake', () => {
  test.each([
    ['android:shadowColor="#000"', 'warning', 'android:shadowColor is valid Android, but has no effect'],
    [
      'app:layout_constraintCircleAngle="45"',
      'not-simulated',
      'app:layout_constraintCircleAngle is valid Android, but ListLab does not simulate',
    ],
    ['app:chipCornerRadius="4dp"', 'warning', 'app:chipCornerRadius'],
    ['android:entries="@android:array/phoneTypes"', 'not-simulated', '@android:array/phoneTypes'],
    ['style="@style/Widget.Material3.Button.ElevatedButton"', 'warning', 'shows @style/Widget.Material3.Button in'],
    ['android:theme="@android:style/Theme.Holo.Light"', 'warning', 'shows a Material theme'],
  ])('%s', async (attribute, severity, words) => {
    const { diagnostics } = await compile({ ...layout(attribute), ...WITH_LIBRARIES });
    expect(diagnostics).toMatchObject([{ severity, message: expect.stringContaining(words) }]);
  });

  test('though a bad value for it is', async () => {
    const { diagnostics } = await compile(layout('android:shadowColor="dark"'));
    expect(diagnostics[0].message).toBe("'dark' is incompatible with attribute shadowColor (attr) color.");
  });
});

test('a fault underlines its attribute, at the line of its element', async () => {
  const files = layout('android:text="😀" android:padding="16"');
  const [{ start, end, line }] = (await compile(files)).diagnostics;
  expect([files['res/layout/main.xml'].slice(start, end), line]).toEqual(['android:padding="16"', 1]);
});

test('R holds the app’s resources, and those of its libraries that its Java names', async () => {
  const java = { 'Other.java': 'R.layout.support_simple_spinner_dropdown_item; R.id.nothing' };
  const { rSource } = await compile({ ...values('<style name="A"/><style name="A.B"/>'), ...java, ...WITH_LIBRARIES });
  expect([...rSource.text.matchAll(/int (\w+)/g)].map(([, field]) => field)).toEqual([
    'A',
    'A_B',
    'support_simple_spinner_dropdown_item',
  ]);
});

test('the manifest names classes in full', async () => {
  const { manifest } = await compile({
    'AndroidManifest.xml': `<manifest ${NAMESPACES}><application android:label="Shop">
      <activity android:name="Detail" android:parentActivityName=".Main" android:screenOrientation="sensorLandscape"/>
    </application></manifest>`,
  });
  expect(manifest).toMatchObject({
    label: 'Shop',
    activities: [
      { className: 'com.example.Detail', parentActivity: 'com.example.Main', screenOrientation: 'landscape' },
    ],
  });
});

describe('pictures', () => {
  test.each([
    ['PNG', png(30, 20)],
    ['GIF', bytes('GIF89a', [30, 0, 20, 0])],
    ['JPEG', bytes([0xff, 0xd8, 0xff, 0xc4, 0, 4, 0, 0, 0xff, 0xc2, 0, 9, 8, 0, 20, 0, 30])],
    ['lossy WebP', bytes('RIFF', zeros(4), 'WEBPVP8 ', zeros(10), [30, 0, 20, 0])],
    ['lossless WebP', bytes('RIFF', zeros(4), 'WEBPVP8L', zeros(5), [29, 0xc0, 4, 0])],
    ['extended WebP', bytes('RIFF', zeros(4), 'WEBPVP8X', zeros(8), [29, 0, 0, 19, 0, 0])],
  ])('a %s gives its size, unless it is cut short', (_format, header) => {
    expect(imageSize(header)).toEqual({ width: 30, height: 20 });
    expect(imageSize(header.slice(0, -1))).toBeUndefined();
  });

  test('the nearest density above the phone’s is scaled down', async () => {
    const { table } = await compile({
      'res/drawable-ldpi/a.png': png(9, 9),
      'res/drawable-xhdpi/a.png': png(96, 48),
      'res/drawable-xxhdpi/a.png': png(9, 9),
    });
    expect(table.lookUp('drawable/a', PORTRAIT)).toMatchObject({ width: 48, height: 24 });
  });
});

test('no damage to a file makes the compiler throw, or underline outside the file', async () => {
  const originals = {
    'res/layout/main.xml': `<?xml version="1.0"?><a ${NAMESPACES} android:id="@+id/b"><!-- c --><d style="?e"/></a>`,
    'res/values/a.xml': `<resources><string name="a">"b" <b>\\u0041</b>&amp;</string><style name="A.B" parent="@c">
      <item name="android:gravity">top</item></style><declare-styleable name="V"><attr name="e" format="color">
      <flag name="f" value="1"/></attr></declare-styleable><item type="id" name="g"/></resources>`,
    'AndroidManifest.xml': `<manifest ${NAMESPACES} package="a.b"><application><activity android:name=".C"/></application></manifest>`,
  };
  const insertion = fc.constantFrom('', '<', '>', '"', '/', '&', ':', '\\', '@', '\r\n', '😀', 'constructor');
  const damage = fc.tuple(fc.constantFrom(...Object.entries(originals)), fc.nat(), fc.nat(12), insertion);
  const survives = fc.asyncProperty(damage, async ([[path, original], position, length, inserted]) => {
    const at = position % original.length;
    const text = original.slice(0, at) + inserted + original.slice(at + length);
    for (const { start, end } of (await compile({ [path]: text })).diagnostics) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
  await fc.assert(survives, { seed: 1, numRuns: 2000 });
});

test('elements nested beyond reason are an error', async () => {
  const { diagnostics } = await compile({ 'res/layout/a.xml': '<a>'.repeat(20_000) + '</a>'.repeat(20_000) });
  expect(diagnostics).toMatchObject([{ code: 'xml-too-deep' }]);
});
