import { spendFuel } from '../core/machine';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { equals, hashCode } from '../lang/object';
import { reserveElements } from './checks';
import { Mapping } from './map-entry';
import { NodeMap } from './node-map';

export const DEFAULT_CAPACITY = 16;
export const DEFAULT_LOAD_FACTOR = 0.75;

export class BucketNode<K extends Reference = Reference, V extends Reference = Reference> extends Mapping<K, V> {
  declare readonly hash: number;
  declare next: BucketNode<K, V> | null;

  constructor(key: K, value: V, hash: number) {
    super(key, value);
    this.hash = hash;
    this.next = null;
  }
}

/** A hash table of chained buckets. Subclasses decide where entries go and when it grows, and so its order. */
export abstract class BucketMap<K extends Reference, V extends Reference> extends NodeMap<K, V, BucketNode<K, V>> {
  modCount = 0;
  /** Empty until the first entry comes. */
  protected buckets: (BucketNode<K, V> | null)[] = [];
  protected count = 0;
  protected firstCapacity = DEFAULT_CAPACITY;
  protected loadFactor = DEFAULT_LOAD_FACTOR;

  /** Adds an entry whose key is known to be absent. */
  protected abstract insert(node: BucketNode<K, V>): void;

  override size(): number {
    return this.count;
  }

  override put(key: K, value: V): V | null {
    const hash = this.hashOf(key);
    const node = this.findNode(key, hash);
    if (node) return node.setValue(value);
    this.insert(new BucketNode(key, value, hash));
    return null;
  }

  override clear(): void {
    this.modCount++;
    this.count = 0;
    spendFuel(this.buckets.length);
    this.buckets.fill(null);
  }

  findEntry(key: Reference): BucketNode<K, V> | null {
    return this.findNode(key, this.hashOf(key));
  }

  firstNode(): BucketNode<K, V> | null {
    return this.firstNodeFrom(0);
  }

  nodeAfter(node: BucketNode<K, V>): BucketNode<K, V> | null {
    return node.next ?? this.firstNodeFrom(this.bucketOf(node.hash) + 1);
  }

  deleteNode(node: BucketNode<K, V>): void {
    const bucket = this.bucketOf(node.hash);
    let earlier = this.buckets[bucket];
    while (earlier && earlier.next !== node) earlier = earlier.next;
    if (earlier) earlier.next = node.next;
    else this.buckets[bucket] = node.next;
    this.count--;
    this.modCount++;
  }

  protected hashOf(key: Reference): number {
    return spread(hashCode(key));
  }

  protected bucketOf(hash: number): number {
    return hash & (this.buckets.length - 1);
  }

  protected findNode(key: Reference, hash: number): BucketNode<K, V> | null {
    if (this.count === 0) return null;
    let node = this.buckets[this.bucketOf(hash)];
    while (node && !(node.hash === hash && (node.key === key || equals(key, node.key)))) node = node.next;
    return node;
  }

  /** How many entries the buckets are meant for. */
  protected limit(): number {
    return Math.trunc(this.buckets.length * this.loadFactor);
  }

  /** Tells how many entries the bucket had before. */
  protected linkLast(node: BucketNode<K, V>): number {
    const bucket = this.bucketOf(node.hash);
    let last = this.buckets[bucket];
    node.next = null;
    if (!last) {
      this.buckets[bucket] = node;
      return 0;
    }
    let length = 1;
    for (; last.next; last = last.next) length++;
    last.next = node;
    return length;
  }

  protected linkFirst(node: BucketNode<K, V>): void {
    const bucket = this.bucketOf(node.hash);
    node.next = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  /** Makes new buckets, and hands `refill` the first entry of each old one. */
  protected rebuild(capacity: number, refill: (first: BucketNode<K, V>) => void): void {
    reserveElements(capacity / 2);
    const old = this.buckets;
    this.buckets = new Array(capacity).fill(null);
    for (const first of old) if (first) refill(first);
  }

  protected doubledCapacity(): number {
    return this.buckets.length * 2 || this.firstCapacity;
  }

  private firstNodeFrom(start: number): BucketNode<K, V> | null {
    for (let bucket = start; bucket < this.buckets.length; bucket++) {
      if (this.buckets[bucket]) return this.buckets[bucket];
    }
    return null;
  }
}

/**
 * Lets the high bits count in a small table. The highest, which no table is large enough to use, is then dropped:
 * a browser keeps a number of 31 bits within its entry, and a larger one apart from it.
 */
export function spread(hash: number): number {
  return ((hash ^ (hash >>> 16)) << 1) >> 1;
}

export function chainFrom<K extends Reference, V extends Reference>(
  first: BucketNode<K, V> | null,
): BucketNode<K, V>[] {
  const chain = [];
  for (let node = first; node; node = node.next) chain.push(node);
  return chain;
}

export function powerOfTwoAtLeast(count: number): number {
  return count <= 1 ? 1 : 2 ** (32 - Math.clz32(count - 1));
}

export function checkSizing(capacity: number, loadFactor: number): void {
  if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
  if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${loadFactor.toFixed(1)}`);
}
