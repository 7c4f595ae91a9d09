import { java, javaClass } from '../../java/runtime/core/declare';
import { lengthOf, subSequence, type CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Spanned } from './spanned';

type Change = [source: CharSequenceValue, start: number, end: number, target: Spanned, from: number, to: number];

const FILTER = 'CharSequence filter(CharSequence source, int start, int end, Spanned dest, int dstart, int dend)';

@javaClass('public interface android.text.InputFilter', { abstract: { filter: FILTER } })
export abstract class InputFilter extends JavaObject {
  /** Gives what to put in instead, or null to let the change be. */
  abstract filter(...change: Change): CharSequenceValue | null;
}

@javaClass('public static class android.text.InputFilter$LengthFilter implements InputFilter')
export class LengthFilter extends JavaObject {
  constructor(private max = 0) {
    super();
  }

  @java('public LengthFilter(int max)')
  init(max: number): void {
    this.max = max;
  }

  @java(`public ${FILTER}`)
  filter(...[source, start, end, target, from, to]: Change): CharSequenceValue | null {
    const room = Math.max(this.max - (target.length() - (to - from)), 0);
    return room >= end - start ? null : subSequence(source, start, start + room);
  }
}

@javaClass('public static class android.text.InputFilter$AllCaps implements InputFilter', { constructors: 'default' })
export class AllCapsFilter extends JavaObject {
  @java(`public ${FILTER}`)
  filter(...[source, start, end]: Change): CharSequenceValue | null {
    return source.toString().slice(start, end).toUpperCase();
  }
}

/** Lets a character in only if the whole text would then still be acceptable. */
export class PatternFilter extends InputFilter {
  constructor(private readonly accepts: (text: string, character: string) => boolean) {
    super();
  }

  filter(...[source, start, end, target, from, to]: Change): CharSequenceValue | null {
    const before = target.toString().slice(0, from);
    const after = target.toString().slice(to);
    return [...source.toString().slice(start, end)].reduce(
      (kept, character) => (this.accepts(before + kept + character + after, character) ? kept + character : kept),
      '',
    );
  }
}

export function applyFilters(
  filters: readonly InputFilter[],
  source: CharSequenceValue,
  target: Spanned,
  from: number,
  to: number,
): CharSequenceValue {
  return filters.reduce((text, filter) => filter.filter(text, 0, lengthOf(text), target, from, to) ?? text, source);
}
