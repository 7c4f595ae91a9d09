import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import type { Reference } from '../../java/runtime/core/values';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject, stringOf } from '../../java/runtime/lang/object';
import { iterate } from '../../java/runtime/util/iterator';
import { LinkedHashMap } from '../../java/runtime/util/linked-hash-map';

const PERCENT = 100;

@javaClass('public class android.util.LruCache<K, V>')
export class LruCache extends JavaObject {
  /** The least recently used comes first. */
  private readonly entries = new LinkedHashMap<Reference, Reference>();
  private readonly counts = { hit: 0, miss: 0, put: 0, create: 0, eviction: 0 };
  private capacity = 0;
  private used = 0;

  @java('public LruCache(int maxSize)')
  init(capacity: number): void {
    if (capacity <= 0) throw new IllegalArgumentException('maxSize <= 0');
    this.capacity = capacity;
  }

  @java('public void resize(int maxSize)')
  resize(capacity: number): void {
    this.init(capacity);
    this.trimToSize(capacity);
  }

  @java('protected int sizeOf(K key, V value)')
  sizeOf(_key: Reference, _value: Reference): number {
    return 1;
  }

  @java('protected V create(K key)')
  create(_key: Reference): Reference {
    return null;
  }

  @java('protected void entryRemoved(boolean evicted, K key, V oldValue, V newValue)')
  entryRemoved(_evicted: boolean, _key: Reference, _oldValue: Reference, _newValue: Reference): void {}

  @java('public final V get(K key)')
  get(key: Reference): Reference {
    const cached = this.entries.remove(requireNonNull(key, 'key == null'));
    if (cached !== null) {
      this.entries.put(key, cached);
      this.counts.hit++;
      return cached;
    }
    this.counts.miss++;
    const created = this.create(key);
    if (created !== null) {
      this.counts.create++;
      this.store(key, created);
    }
    return created;
  }

  @java('public final V put(K key, V value)')
  put(key: Reference, value: Reference): Reference {
    requireNonNull(key === null ? null : value, 'key == null || value == null');
    this.counts.put++;
    return this.store(key, value);
  }

  @java('public final V remove(K key)')
  remove(key: Reference): Reference {
    const previous = this.take(requireNonNull(key, 'key == null'));
    if (previous !== null) this.entryRemoved(false, key, previous, null);
    return previous;
  }

  @java('public void trimToSize(int maxSize)')
  trimToSize(limit: number): void {
    while (this.used > limit && !this.entries.isEmpty()) {
      const [eldest] = iterate(this.entries.keySet());
      this.counts.eviction++;
      this.entryRemoved(true, eldest, this.take(eldest), null);
    }
    if (this.used < 0 || (this.entries.isEmpty() && this.used !== 0)) {
      throw new IllegalStateException(`${typeInfoOf(this).binaryName}.sizeOf() is reporting inconsistent results!`);
    }
  }

  @java('public final void evictAll()')
  evictAll(): void {
    this.trimToSize(-1);
  }

  @java('public final int size()')
  size(): number {
    return this.used;
  }

  @java('public final int maxSize()')
  maxSize(): number {
    return this.capacity;
  }

  @java('public final int hitCount()')
  hitCount(): number {
    return this.counts.hit;
  }

  @java('public final int missCount()')
  missCount(): number {
    return this.counts.miss;
  }

  @java('public final int putCount()')
  putCount(): number {
    return this.counts.put;
  }

  @java('public final int createCount()')
  createCount(): number {
    return this.counts.create;
  }

  @java('public final int evictionCount()')
  evictionCount(): number {
    return this.counts.eviction;
  }

  @java('public final Map<K, V> snapshot()')
  snapshot(): LinkedHashMap<Reference, Reference> {
    const copy = new LinkedHashMap<Reference, Reference>();
    copy.putAll(this.entries);
    return copy;
  }

  override toString(): string {
    const { hit, miss } = this.counts;
    const rate = hit === 0 ? 0 : Math.floor((PERCENT * hit) / (hit + miss));
    return `LruCache[maxSize=${this.capacity},hits=${hit},misses=${miss},hitRate=${rate}%]`;
  }

  private store(key: Reference, value: Reference): Reference {
    this.used += this.checkedSizeOf(key, value);
    const previous = this.take(key);
    this.entries.put(key, value);
    if (previous !== null) this.entryRemoved(false, key, previous, value);
    this.trimToSize(this.capacity);
    return previous;
  }

  private take(key: Reference): Reference {
    const value = this.entries.remove(key);
    if (value !== null) this.used -= this.checkedSizeOf(key, value);
    return value;
  }

  private checkedSizeOf(key: Reference, value: Reference): number {
    const size = this.sizeOf(key, value);
    if (size < 0) throw new IllegalStateException(`Negative size: ${stringOf(key)}=${stringOf(value)}`);
    return size;
  }
}

@javaClass('public class androidx.collection.LruCache<K, V> extends android.util.LruCache<K, V>', {
  constructors: 'inherited',
})
export class CompatLruCache extends LruCache {}
