import { java, OWN_TYPE } from '../../../../java/runtime/core/declare';
import { JavaObject } from '../../../../java/runtime/lang/object';
import type { Context } from '../../../content/context';
import type { Cursor } from '../../../database/cursor';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import type { OnItemSelectedListener } from '../../../widget/lists/listeners';
import type { OnDialogClickListener, OnMultiChoiceClickListener } from '../dialog-interface';
import type { Items, ListSettings } from './list-settings';

export const ON_CLICK = 'DialogInterface.OnClickListener listener';
const ON_MULTI_CHOICE = 'DialogInterface.OnMultiChoiceClickListener listener';

/** Declares a method that returns its builder. */
export function chained(method: string): ReturnType<typeof java> {
  return java(`public ${OWN_TYPE} ${method}`);
}

/** The layer of an alert's builder that describes a list. */
export class ListBuilder extends JavaObject {
  protected context!: Context;
  protected list: Readonly<ListSettings> = {};

  @chained(`setItems(CharSequence[] items, ${ON_CLICK})`)
  setItems(items: Items | null, clickListener: OnDialogClickListener | null): this {
    return this.changeList({ items, clickListener });
  }

  @chained(`setItems(int itemsId, ${ON_CLICK})`)
  setItemsResource(id: number, listener: OnDialogClickListener | null): this {
    return this.setItems(this.itemsOf(id), listener);
  }

  @chained(`setAdapter(ListAdapter adapter, ${ON_CLICK})`)
  setAdapter(adapter: ListAdapter | null, clickListener: OnDialogClickListener | null): this {
    return this.changeList({ adapter, clickListener });
  }

  @chained(`setSingleChoiceItems(CharSequence[] items, int checkedItem, ${ON_CLICK})`)
  setSingleChoiceItems(items: Items | null, checkedItem: number, clickListener: OnDialogClickListener | null): this {
    return this.changeList({ items, checkedItem, clickListener, isSingleChoice: true });
  }

  @chained(`setSingleChoiceItems(int itemsId, int checkedItem, ${ON_CLICK})`)
  setSingleChoiceResource(id: number, checkedItem: number, listener: OnDialogClickListener | null): this {
    return this.setSingleChoiceItems(this.itemsOf(id), checkedItem, listener);
  }

  @chained(`setSingleChoiceItems(ListAdapter adapter, int checkedItem, ${ON_CLICK})`)
  setSingleChoiceAdapter(
    adapter: ListAdapter | null,
    checkedItem: number,
    clickListener: OnDialogClickListener | null,
  ): this {
    return this.changeList({ adapter, checkedItem, clickListener, isSingleChoice: true });
  }

  @chained(`setMultiChoiceItems(CharSequence[] items, boolean[] checkedItems, ${ON_MULTI_CHOICE})`)
  setMultiChoiceItems(
    items: Items | null,
    checkedItems: boolean[] | null,
    multiChoiceListener: OnMultiChoiceClickListener | null,
  ): this {
    return this.changeList({ items, checkedItems, multiChoiceListener, isMultiChoice: true });
  }

  @chained(`setMultiChoiceItems(int itemsId, boolean[] checkedItems, ${ON_MULTI_CHOICE})`)
  setMultiChoiceResource(
    id: number,
    checkedItems: boolean[] | null,
    listener: OnMultiChoiceClickListener | null,
  ): this {
    return this.setMultiChoiceItems(this.itemsOf(id), checkedItems, listener);
  }

  @chained(`setCursor(Cursor cursor, ${ON_CLICK}, String labelColumn)`)
  setCursor(cursor: Cursor | null, clickListener: OnDialogClickListener | null, labelColumn: string | null): this {
    return this.changeList({ cursor, clickListener, labelColumn });
  }

  @chained(`setSingleChoiceItems(Cursor cursor, int checkedItem, String labelColumn, ${ON_CLICK})`)
  setSingleChoiceCursor(
    cursor: Cursor | null,
    checkedItem: number,
    labelColumn: string | null,
    clickListener: OnDialogClickListener | null,
  ): this {
    return this.changeList({ cursor, checkedItem, labelColumn, clickListener, isSingleChoice: true });
  }

  @chained(`setMultiChoiceItems(Cursor cursor, String isCheckedColumn, String labelColumn, ${ON_MULTI_CHOICE})`)
  setMultiChoiceCursor(
    cursor: Cursor | null,
    checkedColumn: string | null,
    labelColumn: string | null,
    multiChoiceListener: OnMultiChoiceClickListener | null,
  ): this {
    return this.changeList({ cursor, checkedColumn, labelColumn, multiChoiceListener, isMultiChoice: true });
  }

  @chained('setOnItemSelectedListener(AdapterView.OnItemSelectedListener listener)')
  setOnItemSelectedListener(selectedListener: OnItemSelectedListener | null): this {
    return this.changeList({ selectedListener });
  }

  private itemsOf(id: number): Items {
    return this.context.getResources().getTextArray(id);
  }

  private changeList(change: ListSettings): this {
    this.list = { ...this.list, ...change };
    return this;
  }
}
