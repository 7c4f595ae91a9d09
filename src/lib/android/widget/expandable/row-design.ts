import type { Context } from '../../content/context';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';

/** How a ready-made adapter makes one kind of row, and which values go in which of its views. */
export interface RowDesign {
  readonly layout: number;
  /** For an open group, or a last child. */
  readonly specialLayout?: number;
  readonly from: readonly string[];
  readonly to: Int32Array;
}

export function inflateRow(context: Context, design: RowDesign, isSpecial: boolean, parent: ViewGroup | null): View {
  const inflater = context.getSystemService('layout_inflater') as LayoutInflater;
  return inflater.inflate(isSpecial ? (design.specialLayout ?? design.layout) : design.layout, parent, false);
}
