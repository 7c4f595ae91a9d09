// Decides whether a transcript agrees with a recording of Android.

const BOUNDS = / \[(-?\d+),(-?\d+) (\d+)x(\d+)\]$/;
const PIXEL_TOLERANCE = 2;
/** A desktop JVM words some exceptions differently from a phone, so those are recorded without a message. */
const CRASH_WITHOUT_MESSAGE = /^(crash|caused by): [\w.$]+$/;

/** What differs from run to run or from build to build. */
const MASKS: readonly [RegExp, string][] = [
  [/, theme=\{.*/g, ''],
  [/(?<=[A-Za-z_\d;])@[0-9a-f]{4,8}\b/g, '@<hash>'],
  [/(?<=[A-Za-z])\{[0-9a-f]{5,8}\b.*\}( \(.*\))?/g, '{<state>}'],
  [/\b213[0-2]\d{6}\b|0x7f[0-9a-f]{6}\b/g, '<id>'],
];

export interface Difference {
  /** Counted from 1. */
  readonly line: number;
  /** Undefined past a transcript's end. */
  readonly recorded: string | undefined;
  readonly actual: string | undefined;
}

export function firstDifference(recordedText: string, actualText: string): Difference | undefined {
  const [recorded, actual] = [recordedText, actualText].map((text) => masked(text).trimEnd().split('\n'));
  for (let index = 0; index < Math.max(recorded.length, actual.length); index++) {
    const areBothThere = index < recorded.length && index < actual.length;
    if (!areBothThere || !agree(recorded[index], actual[index])) {
      return { line: index + 1, recorded: recorded[index], actual: actual[index] };
    }
  }
  return undefined;
}

export function masked(text: string): string {
  return MASKS.reduce((result, [pattern, mask]) => result.replace(pattern, mask), text);
}

function agree(recorded: string, actual: string): boolean {
  if (recorded.trimEnd() === actual.trimEnd()) return true;
  if (CRASH_WITHOUT_MESSAGE.test(recorded)) return actual.startsWith(`${recorded}: `);
  const [recordedBounds, actualBounds] = [recorded, actual].map((line) => BOUNDS.exec(line)?.slice(1).map(Number));
  if (!recordedBounds || !actualBounds || recorded.replace(BOUNDS, '') !== actual.replace(BOUNDS, '')) return false;
  return recordedBounds.every((pixels, index) => Math.abs(pixels - actualBounds[index]) <= PIXEL_TOLERANCE);
}
