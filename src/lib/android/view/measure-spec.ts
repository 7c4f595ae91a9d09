import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

const MODE_MASK = 3 << 30;

/** The low bits of a measured dimension hold its size, and the high ones whether it was cut short. */
export const MEASURED_SIZE_MASK = 0x00ffffff;
export const MEASURED_STATE_MASK = ~MEASURED_SIZE_MASK;
export const MEASURED_STATE_TOO_SMALL = 0x01000000;
export const MEASURED_HEIGHT_STATE_SHIFT = 16;

/** What a parent allows a child in one direction: a mode and a size, packed in an int. */
@javaClass('public static class android.view.View$MeasureSpec')
export class MeasureSpec extends JavaObject {
  @constant static readonly UNSPECIFIED: number = 0;
  @constant static readonly EXACTLY: number = 1 << 30;
  @constant static readonly AT_MOST: number = 2 << 30;

  @java('public static int makeMeasureSpec(int size, int mode)')
  static makeMeasureSpec(size: number, mode: number): number {
    return (size & ~MODE_MASK) | (mode & MODE_MASK);
  }

  @java('public static int getMode(int measureSpec)')
  static getMode(spec: number): number {
    return spec & MODE_MASK;
  }

  @java('public static int getSize(int measureSpec)')
  static getSize(spec: number): number {
    return spec & ~MODE_MASK;
  }

  @java('public static String toString(int measureSpec)')
  static describe(spec: number): string {
    const modeName = ['UNSPECIFIED', 'EXACTLY', 'AT_MOST'][spec >>> 30] ?? MeasureSpec.getMode(spec);
    return `MeasureSpec: ${modeName} ${MeasureSpec.getSize(spec)}`;
  }
}

export const sizeOf = MeasureSpec.getSize;

export function exactly(size: number): number {
  return MeasureSpec.makeMeasureSpec(size, MeasureSpec.EXACTLY);
}

export function atMost(size: number): number {
  return MeasureSpec.makeMeasureSpec(size, MeasureSpec.AT_MOST);
}

/** The size is only a hint. */
export function unspecified(size = 0): number {
  return MeasureSpec.makeMeasureSpec(size, MeasureSpec.UNSPECIFIED);
}

export function isExact(spec: number): boolean {
  return MeasureSpec.getMode(spec) === MeasureSpec.EXACTLY;
}

export function isAtMost(spec: number): boolean {
  return MeasureSpec.getMode(spec) === MeasureSpec.AT_MOST;
}

export function isUnspecified(spec: number): boolean {
  return MeasureSpec.getMode(spec) === MeasureSpec.UNSPECIFIED;
}

/** The size that a view gets when it wants `size`, marked if that is less than it or a child wanted. */
export function resolveSizeAndState(size: number, spec: number, childState: number): number {
  const state = childState & MEASURED_STATE_MASK;
  if (isExact(spec)) return sizeOf(spec) | state;
  if (isAtMost(spec) && sizeOf(spec) < size) return sizeOf(spec) | MEASURED_STATE_TOO_SMALL | state;
  return size | state;
}

export function resolveSize(size: number, spec: number): number {
  return resolveSizeAndState(size, spec, 0) & MEASURED_SIZE_MASK;
}
