import { spendFuel } from '../core/machine';
import { checkGrowth } from './checks';

const SMALLEST_GAP = 8;
const MOVES_PER_UNIT_OF_FUEL = 16;

/** An array with a gap before its first element, so that both of its ends are quick to change. Indices are trusted. */
export class DoubleEndedArray<E> {
  private slots: (E | undefined)[] = [];
  private start = 0;

  get length(): number {
    return this.slots.length - this.start;
  }

  at(index: number): E {
    return this.slots[this.start + index] as E;
  }

  set(index: number, element: E): void {
    this.slots[this.start + index] = element;
  }

  insert(index: number, element: E): void {
    if (index === this.length) this.slots.push(element);
    else if (index === 0) this.prepend(element);
    else this.splice(index, 0, element);
    checkGrowth(this.length);
  }

  remove(index: number): E {
    const element = this.at(index);
    if (index === this.length - 1) this.slots.pop();
    else if (index === 0) this.slots[this.start++] = undefined;
    else this.splice(index, 1);
    if (this.start > this.length * 2 + SMALLEST_GAP) this.setGap(0);
    return element;
  }

  toArray(): E[] {
    spendFuel(this.length);
    return this.slots.slice(this.start) as E[];
  }

  private prepend(element: E): void {
    if (this.start === 0) this.setGap(Math.max(this.length, SMALLEST_GAP));
    this.slots[--this.start] = element;
  }

  private splice(index: number, removed: number, ...added: E[]): void {
    spendFuel((this.length - index) / MOVES_PER_UNIT_OF_FUEL);
    this.slots.splice(this.start + index, removed, ...added);
  }

  private setGap(gap: number): void {
    this.slots = new Array(gap).fill(undefined).concat(this.toArray());
    this.start = gap;
  }
}
