/** How far from its old position a checked item is looked for after a change of data. */
const SEARCH_DISTANCE = 20;

/** Which items are checked. The list keeps this, not the rows, because rows are recycled. */
export class Choices {
  /** By position. One that was unchecked again keeps an entry of false. */
  readonly states = new Map<number, boolean>();
  /** Where each checked item was last seen. Only items with stable ids are here. */
  private readonly positionsById = new Map<bigint, number>();

  get checkedPositions(): number[] {
    return [...this.states].flatMap(([position, isChecked]) => (isChecked ? [position] : []));
  }

  get checkedIds(): bigint[] {
    return [...this.positionsById.keys()].sort((left, right) => Number(left - right));
  }

  isChecked(position: number): boolean {
    return this.states.get(position) ?? false;
  }

  set(position: number, isChecked: boolean, id: bigint | undefined): void {
    this.states.set(position, isChecked);
    if (id === undefined) return;
    if (isChecked) this.positionsById.set(id, position);
    else this.positionsById.delete(id);
  }

  clear(): void {
    this.states.clear();
    this.positionsById.clear();
  }

  copyFrom(other: Choices): void {
    this.clear();
    for (const [position, isChecked] of other.states) this.states.set(position, isChecked);
    for (const [id, position] of other.positionsById) this.positionsById.set(id, position);
  }

  /** Moves each check to where its item now is. Returns the items that lost theirs, not being found nearby. */
  followIds(itemCount: number, idAt: (position: number) => bigint): { position: number; id: bigint }[] {
    const lost = [];
    this.states.clear();
    for (const id of this.checkedIds) {
      const old = this.positionsById.get(id) ?? 0;
      const position = findNear(old, itemCount, (candidate) => idAt(candidate) === id);
      this.positionsById.delete(id);
      if (position === undefined) lost.push({ position: old, id });
      else this.set(position, true, id);
    }
    return lost;
  }
}

function findNear(old: number, itemCount: number, matches: (position: number) => boolean): number | undefined {
  // The old position is tried even if it is now past the end, which is where an adapter may throw.
  if (matches(old)) return old;
  const end = Math.min(old + SEARCH_DISTANCE, itemCount);
  for (let position = Math.max(0, old - SEARCH_DISTANCE); position < end; position++) {
    if (matches(position)) return position;
  }
  return undefined;
}
