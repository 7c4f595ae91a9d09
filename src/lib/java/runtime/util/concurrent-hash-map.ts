import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import {
  BucketMap,
  chainFrom,
  checkSizing,
  DEFAULT_LOAD_FACTOR,
  powerOfTwoAtLeast,
  type BucketNode,
} from './bucket-map';
import { SnapshotIterator, type JavaIterator } from './iterator';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';
import { SetFromMap } from './map-views';
import type { JavaSet } from './set';

@javaClass('public interface java.util.concurrent.ConcurrentMap<K, V> extends Map<K, V>')
export abstract class ConcurrentMap extends JavaObject {}

/** Threads here take turns only where they block, so this needs no locks. */
@javaClass(
  'public class java.util.concurrent.ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable',
  { constructors: 'default' },
)
export class ConcurrentHashMap<K extends Reference = Reference, V extends Reference = Reference> extends BucketMap<
  K,
  V
> {
  @java('public ConcurrentHashMap(int initialCapacity)')
  @java('public ConcurrentHashMap(int initialCapacity, float loadFactor)')
  @java('public ConcurrentHashMap(int initialCapacity, float loadFactor, int concurrencyLevel)')
  initWithCapacity(capacity: number, loadFactor = DEFAULT_LOAD_FACTOR, threads = 1): void {
    checkSizing(capacity, loadFactor);
    this.firstCapacity = powerOfTwoAtLeast(Math.trunc(Math.max(capacity, threads) / loadFactor + 1));
  }

  @java('public ConcurrentHashMap(Map<? extends K, ? extends V> m)')
  initFrom(source: JavaMap<K, V>): void {
    this.putAll(source);
  }

  @java('public static <K> Set<K> newKeySet()')
  static newKeySet(): JavaSet {
    return new SetFromMap(new ConcurrentHashMap());
  }

  override put(key: K, value: V): V | null {
    return super.put(key, requireNonNull(value));
  }

  override putAll(other: JavaMap<K, V>): void {
    const wanted = powerOfTwoAtLeast(Math.trunc(other.size() * 1.5) + 1);
    while (this.limit() < wanted) this.grow();
    super.putAll(other);
  }

  override entryIterator(): JavaIterator<MapEntry<K, V>> {
    const nodes = this.buckets.flatMap(chainFrom);
    return new SnapshotIterator(nodes, (node) => this.takeEntry(node.key));
  }

  override forEachEntry(visit: (entry: MapEntry<K, V>) => void): void {
    this.entries().forEach(visit);
  }

  protected override hashOf(key: Reference): number {
    return super.hashOf(requireNonNull(key));
  }

  protected insert(node: BucketNode<K, V>): void {
    if (this.buckets.length === 0) this.grow();
    this.linkLast(node);
    if (++this.count >= Math.ceil(this.buckets.length * DEFAULT_LOAD_FACTOR)) this.grow();
  }

  /** The end of a chain that stays together keeps its order, and the entries before it are reversed. */
  private grow(): void {
    this.rebuild(this.doubledCapacity(), (first) => {
      const chain = chainFrom(first);
      const lastBucket = this.bucketOf(chain[chain.length - 1].hash);
      const end = chain.splice(chain.findLastIndex((node) => this.bucketOf(node.hash) !== lastBucket) + 1);
      end.forEach((node) => this.linkLast(node));
      chain.forEach((node) => this.linkFirst(node));
    });
  }
}
