import { constant, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.view.Gravity')
export class Gravity extends JavaObject {
  @constant static readonly NO_GRAVITY: number = 0;
  @constant static readonly CENTER_HORIZONTAL: number = 0x01;
  @constant static readonly LEFT: number = 0x03;
  @constant static readonly RIGHT: number = 0x05;
  @constant static readonly FILL_HORIZONTAL: number = 0x07;
  @constant static readonly CLIP_HORIZONTAL: number = 0x08;
  @constant static readonly CENTER_VERTICAL: number = 0x10;
  @constant static readonly TOP: number = 0x30;
  @constant static readonly BOTTOM: number = 0x50;
  @constant static readonly FILL_VERTICAL: number = 0x70;
  @constant static readonly CLIP_VERTICAL: number = 0x80;
  @constant static readonly CENTER: number = 0x11;
  @constant static readonly FILL: number = 0x77;
  @constant static readonly RELATIVE_LAYOUT_DIRECTION: number = 0x00800000;
  @constant static readonly START: number = 0x00800003;
  @constant static readonly END: number = 0x00800005;
  @constant static readonly HORIZONTAL_GRAVITY_MASK: number = 0x07;
  @constant static readonly VERTICAL_GRAVITY_MASK: number = 0x70;
  @constant static readonly RELATIVE_HORIZONTAL_GRAVITY_MASK: number = 0x00800007;
}

/** Where a gravity pulls along one axis. Layout is always left to right, so `start` is the left or the top. */
export type Alignment = 'none' | 'start' | 'center' | 'end' | 'fill';

const ALIGNMENTS: readonly Alignment[] = ['none', 'center', 'none', 'start', 'none', 'end', 'none', 'fill'];

export function horizontalAlignment(gravity: number): Alignment {
  return ALIGNMENTS[gravity & Gravity.HORIZONTAL_GRAVITY_MASK];
}

export function verticalAlignment(gravity: number): Alignment {
  return ALIGNMENTS[(gravity & Gravity.VERTICAL_GRAVITY_MASK) >> 4];
}

/** How far from the start something sits when it leaves `spare` room. */
export function alignedOffset(alignment: Alignment, spare: number): number {
  if (alignment === 'center') return (spare / 2) | 0;
  return alignment === 'end' ? spare : 0;
}

/** Fills in the start and the top for the axes that a gravity says nothing about. */
export function completeGravity(gravity: number): number {
  const horizontal = gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK ? 0 : Gravity.START;
  const vertical = gravity & Gravity.VERTICAL_GRAVITY_MASK ? 0 : Gravity.TOP;
  return gravity | horizontal | vertical;
}
