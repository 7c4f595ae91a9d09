import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import type { Reference } from '../../java/runtime/core/values';
import { ArrayIndexOutOfBoundsException } from '../../java/runtime/lang/exceptions';
import { equals, hashCode } from '../../java/runtime/lang/object';
import { Mapping } from '../../java/runtime/util/map-entry';
import { NodeMap } from '../../java/runtime/util/node-map';

class HashedEntry extends Mapping {
  readonly hash = hashCode(this.key);
}

/** Its entries have indexes, in the order of their keys' hash codes. */
@javaClass('public final class android.util.ArrayMap<K, V> extends AbstractMap<K, V> implements Map<K, V>', {
  constructors: 'default',
})
export class ArrayMap extends NodeMap<Reference, Reference, HashedEntry> {
  modCount = 0;
  private sorted: HashedEntry[] = [];

  override size(): number {
    return this.sorted.length;
  }

  override put(key: Reference, value: Reference): Reference {
    const existing = this.findEntry(key);
    if (existing) return existing.setValue(value);
    const added = new HashedEntry(key, value);
    this.sorted.splice(this.indexAfter(added.hash), 0, added);
    this.modCount++;
    return null;
  }

  override clear(): void {
    this.sorted = [];
    this.modCount++;
  }

  @java('public int indexOfKey(Object key)')
  indexOfKey(key: Reference): number {
    const hash = hashCode(key);
    const end = this.indexAfter(hash);
    for (let index = end - 1; this.sorted[index]?.hash === hash; index--) {
      if (equals(key, this.sorted[index].key)) return index;
    }
    return ~end;
  }

  @java('public K keyAt(int index)')
  keyAt(index: number): Reference {
    return this.entryAt(index).key;
  }

  @java('public V valueAt(int index)')
  valueAt(index: number): Reference {
    return this.entryAt(index).value;
  }

  @java('public V setValueAt(int index, V value)')
  setValueAt(index: number, value: Reference): Reference {
    return this.entryAt(index).setValue(value);
  }

  @java('public V removeAt(int index)')
  removeAt(index: number): Reference {
    const entry = this.entryAt(index);
    this.deleteNode(entry);
    return entry.value;
  }

  findEntry(key: Reference): HashedEntry | null {
    return this.sorted[this.indexOfKey(key)] ?? null;
  }

  firstNode(): HashedEntry | null {
    return this.sorted[0] ?? null;
  }

  nodeAfter(entry: HashedEntry): HashedEntry | null {
    return this.sorted[this.sorted.indexOf(entry) + 1] ?? null;
  }

  deleteNode(entry: HashedEntry): void {
    this.sorted.splice(this.sorted.indexOf(entry), 1);
    this.modCount++;
  }

  private indexAfter(hash: number): number {
    spendFuel(this.size());
    return this.sorted.findLastIndex((entry) => entry.hash <= hash) + 1;
  }

  private entryAt(index: number): HashedEntry {
    const entry = this.sorted[index];
    if (!entry) throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
    return entry;
  }
}
