// The expected values are JDK 17's.
import { expect, it } from 'vitest';
import { JavaString } from '../../../src/lib/java/runtime/lang/string';
import { StringBuilder } from '../../../src/lib/java/runtime/lang/string-builder';
import { shown } from './support';

it('edits a long text near its start, in its middle and at its end', () => {
  const summary = shown(() => {
    const builder: any = new StringBuilder();
    for (let number = 0; number < 1000; number++) builder.appendInt(number).appendString(',');
    builder.setCharAt(2, 'x'.charCodeAt(0));
    builder.deleteCharAt(builder.length() - 1).insertString(600, '<>');
    return [builder.length(), JavaString.hashOf(builder.toString()), String.fromCharCode(builder.charAt(601))];
  });
  expect(summary).toBe('3891,-2023957641,>');
});
