// Tells a value that an earlier item left in a row from one that is meant to stay there.
import type { RunView } from '../../device/xray/reader';
import { isSameItem, speaksOf } from './items';
import { slotName, type Row, type Slot } from './row-memory';

/** A result that comes sooner than this replaces the old one before anybody has read it. */
const NOTICEABLE_MILLIS = 100;

export type Cause = 'set-when-built' | 'never-reset' | 'kept-in-row' | 'no-placeholder';

export interface Leftover {
  readonly slot: Slot;
  readonly cause: Cause;
}

/** What the row shows now that belongs to another item. */
export function leftoversIn(row: Row, run: RunView): Leftover[] {
  const slots = [...row.slots.values()];
  const inherited = slots.filter((slot) => isInherited(slot, row));
  const leftovers = inherited.flatMap((slot) => {
    const cause = causeOf(slot, row);
    return cause ? [{ slot, cause }] : [];
  });
  const isUntouched = slots.every(({ when }) => when === 'build') && !row.kind.isFilledLater;
  const suspects = leftovers.length === 0 && isUntouched ? unboundText(inherited) : leftovers;
  return suspects.filter(({ slot }) => canBeSeen(slot, row, run));
}

function isInherited({ change, original, owner }: Slot, { bind }: Row): boolean {
  if (change.value === original || isSameItem(owner, bind)) return false;
  // An adapter may skip a setter when the text is right already.
  const suitsNewItem = change.property === 'text' && bind.item?.includes(change.value);
  return !suitsNewItem;
}

function causeOf({ change, owner, when, habit }: Slot, { kind }: Row): Cause | undefined {
  if (when === 'outside') return 'kept-in-row';
  if (when === 'late') return change.time - owner.time >= NOTICEABLE_MILLIS ? 'no-placeholder' : undefined;
  if (habit.builds < kind.builds) return 'never-reset';
  // Every new row gets a value here. That may be a label or a style for life, unless it names the item.
  if (change.property !== 'text' || !speaksOf(change.value, owner.item)) return undefined;
  return habit.isSetOnReuse ? 'never-reset' : 'set-when-built';
}

/** If nothing at all was set for the new item, a text that differs from row to row must be the old item's. */
function unboundText(inherited: readonly Slot[]): Leftover[] {
  const slot = inherited.findLast(({ change, habit }) => change.property === 'text' && habit.varies);
  return slot && !slot.habit.isSetOnReuse ? [{ slot, cause: 'set-when-built' }] : [];
}

function canBeSeen({ change: { view, property } }: Slot, { bind, slots }: Row, run: RunView): boolean {
  const onScreen = run.view(view.key);
  if (onScreen?.row !== bind.row) return false;
  if (property === 'text-color' && slots.get(slotName(view.key, 'text'))?.change.value === '') return false;
  return onScreen.isVisible || property === 'visibility';
}
