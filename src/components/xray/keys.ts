const PAGE = 8;
const MOVES: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE,
  PageDown: PAGE,
  Home: -Infinity,
  End: Infinity,
};

/** The item that a key moves to in a vertical list, if the key is one that moves. */
export function itemAfterKey<Item>(event: KeyboardEvent, items: readonly Item[], index: number): Item | undefined {
  const move = MOVES[event.key];
  if (move === undefined) return undefined;
  event.preventDefault();
  return items[Math.min(Math.max(index + move, 0), items.length - 1)];
}
