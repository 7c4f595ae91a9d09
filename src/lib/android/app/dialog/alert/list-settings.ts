// What a builder has been told about an alert's list.
import type { ObjectArray } from '../../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { Cursor } from '../../../database/cursor';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import type { OnItemSelectedListener } from '../../../widget/lists/listeners';
import type { OnDialogClickListener, OnMultiChoiceClickListener } from '../dialog-interface';

export type Items = ObjectArray<CharSequenceValue | null>;

export interface ListSettings {
  items?: Items | null;
  adapter?: ListAdapter | null;
  cursor?: Cursor | null;
  labelColumn?: string | null;
  checkedColumn?: string | null;
  isSingleChoice?: boolean;
  isMultiChoice?: boolean;
  checkedItem?: number;
  /** The app's own array. */
  checkedItems?: boolean[] | null;
  clickListener?: OnDialogClickListener | null;
  multiChoiceListener?: OnMultiChoiceClickListener | null;
  selectedListener?: OnItemSelectedListener | null;
}

export function describesList({ items, adapter, cursor }: ListSettings): boolean {
  return Boolean(items ?? adapter ?? cursor);
}
