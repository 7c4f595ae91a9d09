import type { Adapter } from '../adapters/adapter';
import { INVALID_POSITION, INVALID_ROW_ID } from './adapter-view';

/** An item, known by its place and by its id, so that it can be found again when the data changes. */
export interface Selection {
  readonly position: number;
  readonly id: bigint;
}

export const NOTHING: Selection = { position: INVALID_POSITION, id: INVALID_ROW_ID };

export function selectionAt(adapter: Adapter | null, position: number): Selection {
  return { position, id: adapter && position >= 0 ? adapter.getItemId(position) : INVALID_ROW_ID };
}

export function isSameSelection(left: Selection, right: Selection): boolean {
  return left.position === right.position && left.id === right.id;
}

/** Looks outward from where the item was. If it has gone, the nearest position takes its place. */
export function findAgain(adapter: Adapter, count: number, old: Selection): Selection {
  const start = Math.max(0, Math.min(old.position, count - 1));
  for (let distance = 0; old.id !== INVALID_ROW_ID && distance < count; distance++) {
    const found = [start + distance, start - distance].find(
      (position) => position >= 0 && position < count && adapter.getItemId(position) === old.id,
    );
    if (found !== undefined) return { position: found, id: old.id };
  }
  return selectionAt(adapter, start);
}
