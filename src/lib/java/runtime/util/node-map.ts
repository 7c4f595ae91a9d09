import type { Reference } from '../core/values';
import { IllegalStateException } from '../lang/exceptions';
import { AbstractMap } from './abstract-map';
import { checkUnchanged, requirePresent } from './checks';
import { JavaIterator } from './iterator';
import type { MapEntry } from './map-entry';
import { EntryView } from './map-views';
import type { JavaSet } from './set';

/** A map that can step from each of its entries to the next. That gives it its iterators and views. */
export abstract class NodeMap<
  K extends Reference,
  V extends Reference,
  Node extends MapEntry<K, V>,
> extends AbstractMap<K, V> {
  /** Counts the changes that make iterators fail. */
  abstract readonly modCount: number;

  abstract override findEntry(key: Reference): Node | null;
  abstract firstNode(): Node | null;
  abstract nodeAfter(node: Node): Node | null;
  abstract deleteNode(node: Node): void;

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntryView(this);
  }

  override entryIterator(): JavaIterator<MapEntry<K, V>> {
    return new NodeIterator(this);
  }

  override forEachEntry(visit: (entry: MapEntry<K, V>) => void): void {
    const { modCount } = this;
    super.forEachEntry(visit);
    checkUnchanged(this, modCount);
  }

  override takeEntry(key: Reference): Node | null {
    const node = this.findEntry(key);
    if (node) this.deleteNode(node);
    return node;
  }
}

/** It looks one entry ahead, so a change made while at the last entry goes unnoticed, as in Java. */
class NodeIterator<Node extends MapEntry> extends JavaIterator<Node> {
  private current: Node | null = null;
  private upcoming: Node | null;
  private expectedModCount: number;

  constructor(private readonly map: NodeMap<Reference, Reference, Node>) {
    super();
    this.upcoming = map.firstNode();
    this.expectedModCount = map.modCount;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): Node {
    checkUnchanged(this.map, this.expectedModCount);
    this.current = requirePresent(this.upcoming);
    this.upcoming = this.map.nodeAfter(this.current);
    return this.current;
  }

  override remove(): void {
    if (!this.current) throw new IllegalStateException();
    checkUnchanged(this.map, this.expectedModCount);
    this.map.deleteNode(this.current);
    this.current = null;
    this.expectedModCount = this.map.modCount;
  }
}
