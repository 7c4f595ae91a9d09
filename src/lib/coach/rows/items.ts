// What can be told about items from the short texts that the trace has of them.
import type { EventOf } from '../../device/xray/reader';

/** Numbers and single letters match by chance. */
const WORDLIKE = /\p{L}.*\p{L}/u;

/** An item can move to another position and take its row with it. */
export function isSameItem(first: EventOf<'bind'>, second: EventOf<'bind'>): boolean {
  return first.position === second.position || (first.item !== undefined && first.item === second.item);
}

/** Whether a view's text quotes the item, or is a part of it. */
export function speaksOf(text: string, item: string | undefined): boolean {
  if (item === undefined) return false;
  return (WORDLIKE.test(item) && text.includes(item)) || (WORDLIKE.test(text) && item.includes(text));
}
