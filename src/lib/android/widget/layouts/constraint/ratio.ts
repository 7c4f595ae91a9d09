import type { View } from '../../../view/view';
import { HORIZONTAL, VERTICAL, type Axis } from '../axis';
import { constraintParamsOf, MATCH_CONSTRAINT } from './constraint-params';
import type { Constraints } from './constraints';

/** How one side of a child follows the other. */
export interface Ratio {
  /** `either` is for a child held on all four sides, which is as large as fits. */
  readonly follower: Axis | 'either';
  readonly widthPerHeight: number;
  readonly heightPerWidth: number;
}

const SPELLING = /^(?:([WH]),)?\s*([\d.]+)\s*(?::\s*([\d.]+))?\s*$/i;

/** Reads `1.5`, `16:9` or `H,16:9`. A ratio counts only where a side is `0dp`. */
export function ratioOf(view: View, across: Constraints, down: Constraints): Ratio | undefined {
  const { dimensionRatio, width, height } = constraintParamsOf(view);
  const [, letter, first, second] = SPELLING.exec(dimensionRatio ?? '') ?? [];
  const side = letter?.toUpperCase();
  const written = Number(first) / Number(second ?? 1);
  if (!(written > 0 && written < Infinity) || (width !== MATCH_CONSTRAINT && height !== MATCH_CONSTRAINT))
    return undefined;

  // With a letter, the number multiplies the other side even if the letter names the wrong one.
  const factor = side === 'H' && second ? 1 / written : written;
  const factors = { widthPerHeight: factor, heightPerWidth: side ? factor : 1 / factor };
  if (width !== MATCH_CONSTRAINT) return { ...factors, follower: VERTICAL };
  if (height !== MATCH_CONSTRAINT) return { ...factors, follower: HORIZONTAL };
  if (isHeld(across) !== isHeld(down)) return { ...factors, follower: isHeld(across) ? VERTICAL : HORIZONTAL };
  if (side) return { ...factors, follower: side === 'H' ? VERTICAL : HORIZONTAL };
  return { ...factors, follower: 'either' };
}

function isHeld({ start, end, sizing }: Constraints): boolean {
  return sizing === 'percent' || (start !== undefined && end !== undefined);
}
