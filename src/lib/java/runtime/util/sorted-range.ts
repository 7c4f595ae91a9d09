import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import type { SortedEntries, SortedNode } from './sorted-entries';

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** A stretch of sorted entries, read upwards or downwards. "First" and "after" follow that direction. */
export class SortedRange<K extends Reference, V extends Reference> {
  constructor(
    readonly entries: SortedEntries<K, V>,
    readonly isDescending = false,
    private readonly start?: Bound<K>,
    private readonly end?: Bound<K>,
  ) {}

  get isWhole(): boolean {
    return !this.start && !this.end;
  }

  reversed(): SortedRange<K, V> {
    return new SortedRange(this.entries, !this.isDescending, this.end, this.start);
  }

  narrowed(start: Bound<K> | undefined, end: Bound<K> | undefined): SortedRange<K, V> {
    if (start) this.checkBound(start, 'fromKey');
    if (end) this.checkBound(end, 'toKey');
    if (start && end && this.compare(start.key, end.key) > 0) throw new IllegalArgumentException('fromKey > toKey');
    return new SortedRange(this.entries, this.isDescending, start ?? this.start, end ?? this.end);
  }

  includes(key: K): boolean {
    return !this.isBeforeStart(key) && !this.isPastEnd(key);
  }

  first(): SortedNode<K, V> | null {
    if (this.start) return this.seek(this.start.key, this.start.inclusive);
    return this.unlessPastEnd(this.isDescending ? this.entries.highest() : this.entries.lowest());
  }

  firstFrom(key: K, inclusive: boolean): SortedNode<K, V> | null {
    return this.isBeforeStart(key) ? this.first() : this.seek(key, inclusive);
  }

  after(node: SortedNode<K, V>): SortedNode<K, V> | null {
    return this.unlessPastEnd(this.isDescending ? node.below : node.above);
  }

  private seek(key: K, inclusive: boolean): SortedNode<K, V> | null {
    const { entries } = this;
    return this.unlessPastEnd(
      this.isDescending ? entries.highestBelow(key, inclusive) : entries.lowestAbove(key, inclusive),
    );
  }

  private unlessPastEnd(node: SortedNode<K, V> | null): SortedNode<K, V> | null {
    return node && this.isPastEnd(node.key) ? null : node;
  }

  private isBeforeStart(key: K): boolean {
    return this.start !== undefined && this.compare(key, this.start.key) < (this.start.inclusive ? 0 : 1);
  }

  private isPastEnd(key: K): boolean {
    return this.end !== undefined && this.compare(this.end.key, key) < (this.end.inclusive ? 0 : 1);
  }

  /** A bound that leaves its key out may lie on an edge that does so too. */
  private checkBound({ key, inclusive }: Bound<K>, name: string): void {
    const isOnEdge = [this.start, this.end].some((edge) => edge && this.compare(key, edge.key) === 0);
    if (!this.includes(key) && (inclusive || !isOnEdge)) throw new IllegalArgumentException(`${name} out of range`);
  }

  private compare(left: K, right: K): number {
    return this.isDescending ? this.entries.order(right, left) : this.entries.order(left, right);
  }
}
