import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { hashCode } from '../lang/object';
import { BucketMap, chainFrom, checkSizing, DEFAULT_LOAD_FACTOR, type BucketNode } from './bucket-map';
import { enumerationOf, SnapshotIterator, type Enumeration } from './iterator';
import type { JavaMap } from './map';

const FIRST_CAPACITY = 11;
const ALL_BUT_SIGN = 0x7fffffff;

@javaClass('public class java.util.Hashtable<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable', {
  constructors: 'default',
})
export class Hashtable<K extends Reference = Reference, V extends Reference = Reference> extends BucketMap<K, V> {
  protected override firstCapacity = FIRST_CAPACITY;

  @java('public Hashtable(int initialCapacity)')
  @java('public Hashtable(int initialCapacity, float loadFactor)')
  initWithCapacity(capacity: number, loadFactor = DEFAULT_LOAD_FACTOR): void {
    checkSizing(capacity, loadFactor);
    this.firstCapacity = Math.max(capacity, 1);
    this.loadFactor = loadFactor;
  }

  @java('public Hashtable(Map<? extends K, ? extends V> t)')
  initFrom(source: JavaMap<K, V>): void {
    this.initWithCapacity(Math.max(source.size() * 2, FIRST_CAPACITY));
    this.putAll(source);
  }

  override put(key: K, value: V): V | null {
    return super.put(key, requireNonNull(value));
  }

  @java('public boolean contains(Object value)')
  contains(value: Reference): boolean {
    return this.containsValue(requireNonNull(value));
  }

  @java('public Enumeration<K> keys()')
  keys(): Enumeration<K> {
    return enumerationOf(new SnapshotIterator(this.keySet().toArray()));
  }

  @java('public Enumeration<V> elements()')
  elements(): Enumeration<V> {
    return enumerationOf(new SnapshotIterator(this.values().toArray()));
  }

  protected override hashOf(key: Reference): number {
    return hashCode(requireNonNull(key)) & ALL_BUT_SIGN;
  }

  /** Counted from the end, because a Hashtable lists its last bucket first. */
  protected override bucketOf(hash: number): number {
    return this.buckets.length - 1 - (hash % this.buckets.length);
  }

  protected insert(node: BucketNode<K, V>): void {
    if (this.buckets.length === 0) this.growTo(this.firstCapacity);
    if (this.count >= this.limit()) this.growTo(this.buckets.length * 2 + 1);
    this.linkFirst(node);
    this.count++;
    this.modCount++;
  }

  private growTo(capacity: number): void {
    this.rebuild(capacity, (first) => chainFrom(first).forEach((node) => this.linkFirst(node)));
  }
}
