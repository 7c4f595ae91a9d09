import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { cast } from '../../../java/runtime/core/types';
import { MarginLayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../layout-params';
import { atMost, exactly, isExact, isUnspecified, sizeOf, unspecified } from '../measure-spec';
import type { View } from '../view';
import { GroupTouch } from './group-touch';

/** What a child may be, given what its parent may be, the room already `taken`, and the size that it `wants`. */
export function childMeasureSpec(parentSpec: number, taken: number, wants: number): number {
  if (wants >= 0) return exactly(wants);
  if (wants !== MATCH_PARENT && wants !== WRAP_CONTENT) return unspecified();
  const room = Math.max(0, sizeOf(parentSpec) - taken);
  if (isUnspecified(parentSpec)) return unspecified(room);
  return wants === MATCH_PARENT && isExact(parentSpec) ? exactly(room) : atMost(room);
}

/** The layer of ViewGroup that helps a layout to measure its children. */
export class GroupMeasuring extends GroupTouch {
  @java('public static int getChildMeasureSpec(int spec, int padding, int childDimension)')
  static getChildMeasureSpec(spec: number, padding: number, childDimension: number): number {
    return childMeasureSpec(spec, padding, childDimension);
  }

  /** Those that are not gone. */
  childrenInLayout(): View[] {
    return this.childViews.filter((child) => !child.isGone);
  }

  @java('protected void measureChildren(int widthMeasureSpec, int heightMeasureSpec)')
  measureChildren(widthSpec: number, heightSpec: number): void {
    for (const child of this.childrenInLayout()) this.measureChild(child, widthSpec, heightSpec);
  }

  @java('protected void measureChild(View child, int parentWidthMeasureSpec, int parentHeightMeasureSpec)')
  measureChild(child: View | null, widthSpec: number, heightSpec: number): void {
    const view = requireNonNull(child);
    const { width, height } = requireNonNull(view.getLayoutParams());
    view.measure(
      childMeasureSpec(widthSpec, this.horizontalPadding, width),
      childMeasureSpec(heightSpec, this.verticalPadding, height),
    );
  }

  @java(
    'protected void measureChildWithMargins(View child, int widthSpec, int widthUsed, int heightSpec, int heightUsed)',
  )
  measureChildWithMargins(
    child: View | null,
    widthSpec: number,
    widthUsed: number,
    heightSpec: number,
    heightUsed: number,
  ): void {
    const view = requireNonNull(child);
    const params = cast(requireNonNull(view.getLayoutParams()), MarginLayoutParams);
    view.measure(
      childMeasureSpec(widthSpec, this.horizontalPadding + params.horizontalMargins + widthUsed, params.width),
      childMeasureSpec(heightSpec, this.verticalPadding + params.verticalMargins + heightUsed, params.height),
    );
  }
}
