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
  const suspects = leftovers.length > 0 ? leftovers : unbound(inherited, row);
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

/** A value that differs from row to row and is never set again, though it does not name its item. */
function unbound(inherited: readonly Slot[], row: Row): Leftover[] {
  const frozen = inherited.filter(({ when, habit }) => when === 'build' && habit.varies && !habit.isSetOnReuse);
  // If nothing at all was set for the new item, such a text must be the old item's.
  const isUntouched = [...row.slots.values()].every(({ when }) => when === 'build') && !row.kind.isFilledLater;
  const text = isUntouched ? frozen.findLast(({ change }) => change.property === 'text') : undefined;
  const slot = text ?? frozen.find((each) => isLookOfItem(each, row));
  return slot ? [{ slot, cause: 'set-when-built' }] : [];
}

/** Whether a picture or a colour was chosen for an item, and not to mark the row view for life. */
function isLookOfItem({ change: { view, property }, habit }: Slot, { kind, slots }: Row): boolean {
  if (kind.isEverRefused) return false;
  if (property === 'image') return true;
  const isBadge = slots.get(slotName(view.key, 'text'))?.when === 'build';
  return (property === 'text-color' || property === 'background') && habit.repeats && !isBadge;
}

function canBeSeen({ change: { view, property } }: Slot, { bind, slots }: Row, run: RunView): boolean {
  const onScreen = run.view(view.key);
  if (onScreen?.row !== bind.row) return false;
  if (property === 'text-color' && slots.get(slotName(view.key, 'text'))?.change.value === '') return false;
  return onScreen.isVisible || property === 'visibility';
}
