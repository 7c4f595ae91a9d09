import { java, javaClass } from '../core/declare';
import { reserveMemory } from '../core/memory';
import { requireNonNull, requireReceiver } from '../core/nulls';
import type { Reference } from '../core/values';
import type { BiFunction, JavaFunction } from '../function/function';
import { Integer } from '../lang/integer';
import {
  BucketMap,
  BucketNode,
  chainFrom,
  checkSizing,
  DEFAULT_LOAD_FACTOR,
  powerOfTwoAtLeast,
  spread,
} from './bucket-map';
import { checkUnchanged } from './checks';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';

/** A bucket with this many entries makes a small table grow. */
const CROWDED_BUCKET = 8;
const SMALL_TABLE = 64;
const BYTES_PER_ENTRY = 128;

@javaClass(
  'public class java.util.HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable',
  { constructors: 'default' },
)
export class HashMap<K extends Reference = Reference, V extends Reference = Reference> extends BucketMap<K, V> {
  private isSized = false;
  private hasOnlySmallIntegers = true;

  @java('public HashMap(int initialCapacity)')
  @java('public HashMap(int initialCapacity, float loadFactor)')
  initWithCapacity(capacity: number, loadFactor = DEFAULT_LOAD_FACTOR): void {
    checkSizing(capacity, loadFactor);
    this.firstCapacity = powerOfTwoAtLeast(capacity);
    this.loadFactor = loadFactor;
    this.isSized = true;
  }

  @java('public HashMap(Map<? extends K, ? extends V> m)')
  initFrom(source: JavaMap<K, V>): void {
    this.makeRoomFor(requireReceiver(source, 'int java.util.Map.size()', 'interface').size());
    for (const entry of source.entrySet().toArray()) this.store(entry.getKey(), entry.getValue(), 'replace');
  }

  override get(key: Reference): V | null {
    const node = this.findEntry(key);
    if (!node) return null;
    this.noteAccess(node);
    return node.value;
  }

  override getOrDefault(key: Reference, defaultValue: V): V | null {
    const node = this.findEntry(key);
    if (!node) return defaultValue;
    this.noteAccess(node);
    return node.value;
  }

  override put(key: K, value: V): V | null {
    return this.store(key, value, 'replace');
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.store(key, value, 'keep');
  }

  override putAll(other: JavaMap<K, V>): void {
    this.initFrom(other);
  }

  override computeIfAbsent(key: K, mapping: JavaFunction<K, V>): V | null {
    requireNonNull(mapping);
    return this.update(key, (present) => present ?? mapping.apply(key), 'keep');
  }

  override compute(key: K, remapping: BiFunction<K, V | null, V>): V | null {
    requireNonNull(remapping);
    return this.update(key, (present) => remapping.apply(key, present), 'remove');
  }

  override merge(key: K, value: V, remapping: BiFunction<V, V, V>): V | null {
    requireNonNull(value);
    requireNonNull(remapping);
    return this.update(key, (present) => (present === null ? value : remapping.apply(present, value)), 'remove');
  }

  /** Java notices a change only when it has been through all the buckets. */
  override forEachEntry(visit: (entry: MapEntry<K, V>) => void): void {
    const { modCount } = this;
    for (let node = this.firstNode(); node; node = this.nodeAfter(node)) visit(node);
    checkUnchanged(this, modCount);
  }

  @java('public Object clone()')
  override clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>();
    copy.initFrom(this);
    return copy;
  }

  /** As `findEntry` for an Integer, with no box made or, as a rule, read. */
  findIntEntry(key: number): BucketNode<K, V> | null {
    if (!this.hasOnlySmallIntegers || !isSmall(key) || this.count === 0) return this.findEntry(Integer.valueOf(key));
    const hash = spread(key);
    let node = this.buckets[this.bucketOf(hash)];
    while (node !== null && node.hash !== hash) node = node.next;
    return node;
  }

  protected newNode(key: K, value: V, hash: number): BucketNode<K, V> {
    return new BucketNode(key, value, hash);
  }

  /** For LinkedHashMap, whose order depends on these two. */
  protected noteAccess(_node: BucketNode<K, V>): void {}
  protected noteInsertion(_node: BucketNode<K, V>): void {}

  protected insert(node: BucketNode<K, V>): void {
    reserveMemory(BYTES_PER_ENTRY);
    this.hasOnlySmallIntegers &&= node.key instanceof Integer && isSmall(node.key.value);
    if (this.buckets.length === 0) this.grow();
    this.relieveCrowding(this.linkLast(node));
    this.modCount++;
    if (++this.count > this.limit()) this.grow();
    this.noteInsertion(node);
  }

  private store(key: K, value: V, whenPresent: 'replace' | 'keep'): V | null {
    const hash = this.hashOf(key);
    const node = this.findNode(key, hash);
    if (!node) {
      this.insert(this.newNode(key, value, hash));
      return null;
    }
    const previous = node.value;
    if (whenPresent === 'replace' || previous === null) node.value = value;
    this.noteAccess(node);
    return previous;
  }

  /** Unlike `put`, this grows the table beforehand, and puts a new entry first in its bucket. Both show in the order. */
  private update(key: K, change: (present: V | null) => V | null, whenNull: 'remove' | 'keep'): V | null {
    if (this.buckets.length === 0 || this.count > this.limit()) this.grow();
    const hash = this.hashOf(key);
    const node = this.findNode(key, hash);
    const { modCount } = this;
    const value = change(node && node.value);
    checkUnchanged(this, modCount);
    if (value === null) {
      if (node && whenNull === 'remove') this.deleteNode(node);
    } else if (node) {
      node.value = value;
      this.noteAccess(node);
    } else {
      this.insertFirst(this.newNode(key, value, hash));
    }
    return value;
  }

  private insertFirst(node: BucketNode<K, V>): void {
    this.hasOnlySmallIntegers &&= node.key instanceof Integer && isSmall(node.key.value);
    this.linkFirst(node);
    this.relieveCrowding(chainFrom(node).length);
    this.modCount++;
    this.count++;
    this.noteInsertion(node);
  }

  private relieveCrowding(bucketLength: number): void {
    if (bucketLength >= CROWDED_BUCKET && this.buckets.length < SMALL_TABLE) this.grow();
  }

  private makeRoomFor(count: number): void {
    if (count === 0) return;
    if (this.buckets.length > 0) {
      while (count > this.limit()) this.grow();
      return;
    }
    const needed = powerOfTwoAtLeast(Math.trunc(count / this.loadFactor + 1));
    this.firstCapacity = this.isSized ? Math.max(needed, this.firstCapacity) : needed;
  }

  private grow(): void {
    this.rebuild(this.doubledCapacity(), (first) => {
      for (let node: BucketNode<K, V> | null = first, next; node; node = next) {
        next = node.next;
        this.linkLast(node);
      }
    });
  }
}

/** No two of these have the same `spread` hash. */
function isSmall(key: number): boolean {
  return (key << 1) >> 1 === key;
}
