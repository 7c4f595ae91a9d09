export const VISIBLE = 0;
export const INVISIBLE = 4;
export const GONE = 8;

/** As it is written in XML. */
export function spellVisibility(visibility: number): 'visible' | 'invisible' | 'gone' {
  if (visibility === VISIBLE) return 'visible';
  return visibility === INVISIBLE ? 'invisible' : 'gone';
}
