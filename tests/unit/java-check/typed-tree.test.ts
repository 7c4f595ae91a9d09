import { describe, expect, test } from 'vitest';
import { typeText } from '../../../src/lib/java/check/type-text';
import type { Expression, FieldNode } from '../../../src/lib/java/check/typed-tree';
import { check, importsOf } from './support';

const GIVEN = `${importsOf('java.util')} class Main { List<Integer> sizes; int count;`;

function initializerOf(field: string): Expression {
  const { classes, diagnostics } = check(`${GIVEN} ${field}; }`);
  expect(diagnostics.all).toEqual([]);
  return (classes[0].members.at(-1) as FieldNode).initializer!;
}

/** Outermost first. */
function conversionsOf(value: Expression): string[] {
  return value.kind === 'conversion'
    ? [`${value.conversion} ${typeText(value.type)}`, ...conversionsOf(value.operand)]
    : [];
}

test.each([
  ['int value = Integer.MAX_VALUE + 1', -2147483648],
  ['int value = -7 / 2 + -7 % 2', -4],
  ['int value = -1 >>> 60', 15],
  ['long value = 1L << 65', 2n],
  ['int value = (int) 1e20', 2147483647],
  ['byte value = (byte) 200', -56],
  ['char value = (char) -1', 65535],
  ['double value = 0.1f', Math.fround(0.1)],
  ["String value = \"\" + 1.0f + 'a' + ('a' + 1) + (1 < 2)", '1.0a98true'],
])('%s is folded', (field, value) => {
  expect(initializerOf(field)).toMatchObject({ kind: 'constant', value });
});

test('a division by zero is left to fail at run time', () => {
  expect(initializerOf('int value = 1 / 0').kind).toBe('binary');
});

test.each([
  ['long value = sizes.get(0)', ['primitive long', 'unbox int', 'checked Integer']],
  ['Object value = sizes.get(0)', []],
  ['Object value = count', ['box Integer']],
  ['int value = (int) (Object) sizes', ['unbox int', 'checked Integer', 'unchecked Object']],
])('%s spells out its conversions', (field, conversions) => {
  expect(conversionsOf(initializerOf(field))).toEqual(conversions);
});

test('varargs are packed, with the inferred element type', () => {
  const call = initializerOf('List<Number> value = Arrays.asList(1, 2.0)');
  const [packed] = call.kind === 'call' ? call.arguments : [];
  expect(packed).toMatchObject({ kind: 'array-literal', elements: [{ conversion: 'box' }, { conversion: 'box' }] });
  expect(typeText(packed.type)).toBe('Number[]');
});

describe('mentions', () => {
  test('a dot with nothing after it has its receiver, even in a lambda in broken code', () => {
    const { mentions } = check(`${GIVEN} void f() { sizes.forEach(size -> size.) } }`);
    const qualifier = mentions.findLast(({ name }) => name.text === '')?.qualifier;
    expect(qualifier?.kind === 'value' && typeText(qualifier.type)).toBe('Integer');
  });

  test('names that an import could resolve are marked', () => {
    const { mentions } = check('class Main { ListView list; void f() { Log.d("", ""); } }');
    expect(mentions.filter(({ mayNeedImport }) => mayNeedImport).map(({ name }) => name.text)).toEqual([
      'ListView',
      'Log',
    ]);
  });
});
