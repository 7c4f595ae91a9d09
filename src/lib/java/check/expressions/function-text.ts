// How javac quotes an argument that has no type of its own.
import type { Span } from '../../../diagnostics/source-file';
import type { Scope } from '../names/scope';

const MAX_LENGTH = 20;
const HEAD_LENGTH = 10;
const TAIL_LENGTH = 5;

export function sourceOf({ start, end }: Span, scope: Scope): string {
  return scope.fileScope.file.text.slice(start, end).replace(/\s+/g, ' ');
}

export function abbreviate(text: string): string {
  return text.length < MAX_LENGTH ? text : `${text.slice(0, HEAD_LENGTH)}[...]${text.slice(-TAIL_LENGTH)}`;
}

export function abbreviatedSource(span: Span, scope: Scope): string {
  return abbreviate(sourceOf(span, scope));
}
