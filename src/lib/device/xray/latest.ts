/** Keeps the latest few of a stream with no end. */
export class Latest<Item> {
  /** How many there have been, dropped ones included. */
  count = 0;
  private readonly kept: Item[] = [];

  constructor(private readonly most: number) {}

  /** A copy, oldest first. */
  get items(): Item[] {
    return [...this.kept];
  }

  add(item: Item): void {
    this.count++;
    if (this.kept.push(item) > this.most) this.kept.shift();
  }

  /** Replaces the newest that matches. */
  revise(matches: (item: Item) => boolean, change: (item: Item) => Item): void {
    const index = this.kept.findLastIndex(matches);
    if (index >= 0) this.kept[index] = change(this.kept[index]);
  }
}

/** A stream for each key. Only the keys that were used last are kept. */
export class LatestByKey<Key, Item> {
  readonly streams = new Map<Key, Latest<Item>>();

  constructor(
    private readonly mostKeys: number,
    private readonly mostItems: number,
  ) {}

  add(key: Key, item: Item): void {
    const stream = this.streams.get(key) ?? new Latest<Item>(this.mostItems);
    stream.add(item);
    this.streams.delete(key);
    this.streams.set(key, stream);
    if (this.streams.size > this.mostKeys) this.streams.delete(this.streams.keys().next().value!);
  }

  itemsOf(key: Key): Item[] {
    return this.streams.get(key)?.items ?? [];
  }
}
