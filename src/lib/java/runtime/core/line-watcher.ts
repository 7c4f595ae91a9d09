import type { PrimitiveName } from './values';

/** A local variable's name and, if it has one, its primitive type. */
export type LocalName = readonly [name: string, primitive: PrimitiveName | null];

/** Hears of each line before it runs, in a program that was compiled with `tracesLines`. */
export class LineWatcher {
  /** `self` is undefined or null in a static method. A variable with no value yet is undefined. */
  onLine: ((site: number, self: unknown, names: readonly LocalName[], values: readonly unknown[]) => void) | undefined;
}
