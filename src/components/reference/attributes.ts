import { SIMULATED_ATTRIBUTES } from '../../lib/resources/attributes';
import type { Format } from '../../lib/resources/model/format';

export const attributeGroups = Object.entries(SIMULATED_ATTRIBUTES).map(([title, formats]) => ({
  title,
  attributes: Object.entries(formats).map(([name, format]) => ({
    name: name.includes(':') ? name : `android:${name}`,
    values: valuesOf(format),
  })),
}));

function valuesOf({ kinds, symbols = {} }: Format): string {
  const plainKinds = kinds.filter((kind) => kind !== 'enum' && kind !== 'flags').map((kind) => `<${kind}>`);
  return [...plainKinds, ...Object.keys(symbols)].join(', ');
}
