import type { Reference } from '../core/values';
import { checkGrowth } from './checks';
import type { Comparator } from './comparator';
import { Mapping } from './map-entry';
import { firstIndexWhere, orderOf, type Order } from './ordering';

const BLOCK_LENGTH = 256;
const NO_BLOCK: never[] = [];

export class SortedNode<K extends Reference, V extends Reference> extends Mapping<K, V> {
  below: SortedNode<K, V> | null = null;
  above: SortedNode<K, V> | null = null;
  block: SortedNode<K, V>[] = NO_BLOCK;
}

/**
 * The entries of a TreeMap and all its views. They lie in sorted blocks, short enough to insert into quickly,
 * and each knows its neighbours.
 */
export class SortedEntries<K extends Reference, V extends Reference> {
  modCount = 0;
  count = 0;
  readonly order: Order<K>;
  /** None is empty. */
  private blocks: SortedNode<K, V>[][] = [];

  constructor(readonly comparator: Comparator<K> | null) {
    this.order = orderOf(comparator);
  }

  lowest(): SortedNode<K, V> | null {
    return this.blocks[0]?.[0] ?? null;
  }

  highest(): SortedNode<K, V> | null {
    return this.blocks.at(-1)?.at(-1) ?? null;
  }

  lowestAbove(key: K, inclusive: boolean): SortedNode<K, V> | null {
    const { blocks, order } = this;
    const bound = inclusive ? 1 : 0;
    const blockIndex = firstIndexWhere(blocks.length, (index) => order(key, blocks[index].at(-1)!.key) < bound);
    if (blockIndex === blocks.length) return null;
    const block = blocks[blockIndex];
    return block[firstIndexWhere(block.length - 1, (index) => order(key, block[index].key) < bound)];
  }

  highestBelow(key: K, inclusive: boolean): SortedNode<K, V> | null {
    const beyond = this.lowestAbove(key, !inclusive);
    return beyond ? beyond.below : this.highest();
  }

  find(key: K): SortedNode<K, V> | null {
    const node = this.lowestAbove(key, true);
    return node && this.order(key, node.key) === 0 ? node : null;
  }

  put(key: K, value: V): V | null {
    // Java refuses a key that cannot be compared even when there is nothing to compare it with.
    if (this.count === 0) this.order(key, key);
    const above = this.lowestAbove(key, true);
    if (above && this.order(key, above.key) === 0) return above.setValue(value);
    this.insertBelow(above, new SortedNode(key, value));
    return null;
  }

  delete(node: SortedNode<K, V>): void {
    const { block, below, above } = node;
    if (below) below.above = above;
    if (above) above.below = below;
    block.splice(block.indexOf(node), 1);
    if (block.length === 0) this.blocks.splice(this.blocks.indexOf(block), 1);
    this.count--;
    this.modCount++;
  }

  private insertBelow(above: SortedNode<K, V> | null, node: SortedNode<K, V>): void {
    node.above = above;
    node.below = above ? above.below : this.highest();
    if (above) above.below = node;
    if (node.below) node.below.above = node;

    if (this.count === 0) this.blocks = [[]];
    const block = above?.block ?? this.blocks.at(-1)!;
    block.splice(above ? block.indexOf(above) : block.length, 0, node);
    node.block = block;
    if (block.length > BLOCK_LENGTH) this.split(block);
    checkGrowth(++this.count);
    this.modCount++;
  }

  private split(block: SortedNode<K, V>[]): void {
    const upperHalf = block.splice(BLOCK_LENGTH / 2);
    for (const node of upperHalf) node.block = upperHalf;
    this.blocks.splice(this.blocks.indexOf(block) + 1, 0, upperHalf);
  }
}
