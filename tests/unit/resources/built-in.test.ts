import { expect, test } from 'vitest';
import { knownAttributeNames, knownFormat, SIMULATED_ATTRIBUTES } from '../../../src/lib/resources/attributes';
import { builtInIds, builtInValue } from '../../../src/lib/resources/built-in';
import { isHidden } from '../../../src/lib/resources/built-in/ids';
import { describeFormat } from '../../../src/lib/resources/model/format';
import { resourceOfAttribute } from '../../../src/lib/resources/model/names';
import type { CompiledElement, Value } from '../../../src/lib/resources/model/value';
import { loadPlatformResources } from '../../../src/lib/resources/platform';

const platform = await loadPlatformResources();
const allValues = [...builtInIds.keys()].map((name) => builtInValue(name, { landscape: false })!);
/** The index of real names lacks the Navigation library. */
const UNINDEXED = Object.keys(SIMULATED_ATTRIBUTES.Navigation)
  .filter((name) => name.startsWith('app:'))
  .map(resourceOfAttribute);

function attributesOfElement({ attributes, children }: CompiledElement): [string, Value][] {
  return [...attributes, ...children.flatMap(attributesOfElement)];
}

function attributesWithin(value: Value): [string, Value][] {
  if (value.kind === 'xml') return attributesOfElement(value.root);
  return value.kind === 'style' ? [...value.items] : [];
}

function namesUsedBy(value: Value): string[] {
  if (value.kind === 'reference') return [value.name];
  if (value.kind === 'theme-attribute') return [resourceOfAttribute(value.name)];
  const parents = value.kind === 'style' && value.parent ? [value.parent] : [];
  return [...parents, ...attributesWithin(value).flatMap(([, inner]) => namesUsedBy(inner))];
}

test('every built-in resource that an app may name exists on a phone', () => {
  expect([...builtInIds.keys()].filter((name) => !isHidden(name) && !platform.has(name))).toEqual(UNINDEXED);
});

test('no two built-in resources share an id', () => {
  expect(new Set(builtInIds.values()).size).toBe(builtInIds.size);
});

test('built-in resources name only each other', () => {
  expect(allValues.flatMap(namesUsedBy).filter((name) => !builtInIds.has(name))).toEqual([]);
});

test('built-in resources give each attribute a value that it takes', () => {
  const misfits = allValues
    .flatMap(attributesWithin)
    .filter(([name, value]) => value.kind === 'string' && !knownFormat(name)?.kinds.includes('string'));
  expect(misfits).toEqual([]);
});

test('simulated attributes take the values that they take on a phone', () => {
  for (const name of knownAttributeNames().filter((each) => !UNINDEXED.includes(resourceOfAttribute(each)))) {
    const real = platform.formatOf(resourceOfAttribute(name));
    expect(describeFormat({ ...knownFormat(name)!, minimum: undefined }), name).toBe(real && describeFormat(real));
  }
});
