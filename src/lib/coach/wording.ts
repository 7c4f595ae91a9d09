// Phrases that several rules use.
import type { ViewName, ViewProperty } from '../device/xray/reader';

const LONGEST_QUOTE = 32;

export const PROPERTY_NOUNS: Record<ViewProperty, string> = {
  text: 'text',
  'text-color': 'text colour',
  background: 'background',
  image: 'picture',
  checked: 'check mark',
  visibility: 'visibility',
};

export function figure(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `1 row` or `1,200 rows`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function times(count: number): string {
  return count === 1 ? 'once' : counted(count, 'time');
}

export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return `“${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 1)}…` : line}”`;
}

/** Such as `the CheckBox “done”`. */
export function viewPhrase({ type, id }: ViewName): string {
  // A library swaps in its own classes for the tags that the learner wrote.
  const tag = type.replace(/^(AppCompat|Material)/, '');
  return id ? `the ${tag} ${quoted(id)}` : `the ${tag}`;
}
