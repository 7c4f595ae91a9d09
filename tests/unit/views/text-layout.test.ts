import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutTrailingSpace } from '../../../src/lib/android/text/layout/line-breaking';
import { MeasuredText } from '../../../src/lib/android/text/layout/measured-text';
import { TextLayout, type LayoutOptions } from '../../../src/lib/android/text/layout/text-layout';
import { runsOf } from '../../../src/lib/android/text/layout/text-runs';
import { TextPaint } from '../../../src/lib/android/text/text-paint';
import { TruncateAt } from '../../../src/lib/android/text/text-utils';

const PLAIN: LayoutOptions = {
  wraps: true,
  breaksEvenly: true,
  maxLines: Infinity,
  ellipsize: null,
  spacingMultiplier: 1,
  spacingExtra: 0,
  includesFontPadding: true,
};

const texts = fc
  .array(fc.constantFrom('a', 'W', 'office', 'Sparrow', ' ', ' ', '\n', ',', '/', 'é', '語', '😀'), { maxLength: 40 })
  .map((parts) => parts.join(''));
const widths = fc.integer({ min: 20, max: 200 });

function layOut(text: string, width: number, options: Partial<LayoutOptions>): TextLayout {
  return new TextLayout(new MeasuredText(text, [], new TextPaint()), width, { ...PLAIN, ...options });
}

test('lines hold the whole text, in order, and none is too wide', async () => {
  const property = fc.property(texts, widths, fc.boolean(), (text, width, breaksEvenly) => {
    const { lines, measured } = layOut(text, width, { breaksEvenly });
    expect(lines.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text);
    for (const { start, end } of lines) {
      expect(measured.widthOf(start, withoutTrailingSpace(text, start, end))).toBeLessThanOrEqual(width);
      expect(text.slice(start, end).isWellFormed()).toBe(true);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a shortened line fits, wherever its ellipsis is', async () => {
  const places = fc.constantFrom(TruncateAt.START, TruncateAt.MIDDLE, TruncateAt.END);
  const property = fc.property(texts, widths, places, (text, width, ellipsize) => {
    const layout = layOut(text, width, { maxLines: 1, ellipsize });
    expect(layout.lines).toHaveLength(1);
    for (const run of runsOf(layout, layout.lines[0], 'start', 0, 0)) {
      expect(run.left + run.width).toBeLessThanOrEqual(width + 0.001);
      expect(run.text.isWellFormed()).toBe(true);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a view with no room at all puts one character on each line', () => {
  expect(layOut('abc', 0, {}).getLineCount()).toBe(3);
});
