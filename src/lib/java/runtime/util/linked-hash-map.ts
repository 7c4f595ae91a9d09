import { java, javaClass } from '../core/declare';
import { currentMachine } from '../core/machine';
import type { Reference } from '../core/values';
import { BucketNode } from './bucket-map';
import { HashMap } from './hash-map';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';

class LinkedNode<K extends Reference, V extends Reference> extends BucketNode<K, V> {
  older: LinkedNode<K, V> | null = null;
  newer: LinkedNode<K, V> | null = null;
}

@javaClass('public class java.util.LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V>', {
  constructors: 'default',
})
export class LinkedHashMap<K extends Reference = Reference, V extends Reference = Reference> extends HashMap<K, V> {
  private eldest: LinkedNode<K, V> | null = null;
  private newest: LinkedNode<K, V> | null = null;
  private isInAccessOrder = false;
  private evicts = true;

  @java('public LinkedHashMap(int initialCapacity)')
  @java('public LinkedHashMap(int initialCapacity, float loadFactor)')
  @java('public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder)')
  override initWithCapacity(capacity: number, loadFactor?: number, accessOrder = false): void {
    super.initWithCapacity(capacity, loadFactor);
    this.isInAccessOrder = accessOrder;
  }

  /** Nothing is evicted here: the fields that an app's `removeEldestEntry` reads are not set yet. */
  @java('public LinkedHashMap(Map<? extends K, ? extends V> m)')
  initCopy(source: JavaMap<K, V>): void {
    this.evicts = false;
    this.initFrom(source);
    this.evicts = true;
  }

  @java('protected boolean removeEldestEntry(Map.Entry<K, V> eldest)')
  removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override clear(): void {
    super.clear();
    this.eldest = null;
    this.newest = null;
  }

  override clone(): LinkedHashMap<K, V> {
    const copy = new LinkedHashMap<K, V>();
    copy.initFrom(this);
    copy.isInAccessOrder = this.isInAccessOrder;
    return copy;
  }

  override firstNode(): LinkedNode<K, V> | null {
    return this.eldest;
  }

  override nodeAfter(node: LinkedNode<K, V>): LinkedNode<K, V> | null {
    return node.newer;
  }

  override deleteNode(node: LinkedNode<K, V>): void {
    super.deleteNode(node);
    this.detach(node);
  }

  protected override newNode(key: K, value: V, hash: number): LinkedNode<K, V> {
    return new LinkedNode(key, value, hash);
  }

  protected override noteAccess(node: LinkedNode<K, V>): void {
    if (!this.isInAccessOrder || node === this.newest) return;
    currentMachine().fuel.refuseProbe();
    this.detach(node);
    this.append(node);
    this.modCount++;
  }

  protected override noteInsertion(node: LinkedNode<K, V>): void {
    this.append(node);
    const eldest = this.eldest!;
    if (this.evicts && this.removeEldestEntry(eldest)) this.takeEntry(eldest.key);
  }

  private append(node: LinkedNode<K, V>): void {
    node.older = this.newest;
    node.newer = null;
    if (this.newest) this.newest.newer = node;
    else this.eldest = node;
    this.newest = node;
  }

  private detach(node: LinkedNode<K, V>): void {
    const { older, newer } = node;
    if (older) older.newer = newer;
    else this.eldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    node.newer = null;
  }
}
