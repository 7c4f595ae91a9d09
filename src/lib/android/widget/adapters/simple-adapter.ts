import { java, javaClass } from '../../../java/runtime/core/declare';
import { checkArrayIndex } from '../../../java/runtime/core/arrays';
import { requireArray, requireNonNull, requireReceiver } from '../../../java/runtime/core/nulls';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { binaryNameOf, cast, castToString, isInstance, runtimeTypeOf } from '../../../java/runtime/core/types';
import type { ObjectArray, Reference } from '../../../java/runtime/core/values';
import { JavaBoolean } from '../../../java/runtime/lang/boolean';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { Integer } from '../../../java/runtime/lang/integer';
import { JavaObject, stringOf } from '../../../java/runtime/lang/object';
import type { List } from '../../../java/runtime/util/list';
import { JavaMap } from '../../../java/runtime/util/map';
import type { Context } from '../../content/context';
import { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { Checkable } from '../checkable';
import { ImageView } from '../image-view';
import { TextView } from '../text-view';
import { BaseAdapter } from './base-adapter';
import { refuseToBind, showImageNamed } from './binding';
import type { Filter } from './filter';
import { hasWordStartingWith, WordFilter } from './word-filter';

type Fields = JavaMap | null;

@javaClass('public interface android.widget.SimpleAdapter$ViewBinder', {
  abstract: { setViewData: 'boolean setViewValue(View view, Object data, String textRepresentation)' },
})
export abstract class ViewBinder extends JavaObject {
  abstract setViewData(view: View, value: Reference, text: string): boolean;
}

@javaClass('public class android.widget.SimpleAdapter extends BaseAdapter implements Filterable')
export class SimpleAdapter extends BaseAdapter {
  private inflater!: LayoutInflater;
  private records: List<Fields> | null = null;
  private layout = 0;
  private dropDownLayout = 0;
  private keys: ObjectArray<string | null> | null = null;
  private viewIds: Int32Array | null = null;
  private binder: ViewBinder | null = null;
  private filter: Filter | undefined;

  @java(
    'public SimpleAdapter(Context context, List<? extends Map<String, ?>> data, int resource, String[] from, int[] to)',
  )
  init(
    context: Context | null,
    records: List<Fields> | null,
    layout: number,
    keys: ObjectArray<string | null> | null,
    viewIds: Int32Array | null,
  ): void {
    this.inflater = LayoutInflater.from(context);
    this.records = records;
    this.layout = layout;
    this.dropDownLayout = layout;
    this.keys = keys;
    this.viewIds = viewIds;
  }

  @java('public int getCount()')
  getCount(): number {
    return requireReceiver(this.records, 'int java.util.List.size()').size();
  }

  @java('public Object getItem(int position)')
  getItem(position: number): Reference {
    return this.recordAt(position);
  }

  @java('public long getItemId(int position)')
  getItemId(position: number): bigint {
    return BigInt(position);
  }

  @java('public View getView(int position, View convertView, ViewGroup parent)')
  getView(position: number, convertView: View | null, parent: ViewGroup | null): View {
    return this.bind(convertView ?? this.inflater.inflate(this.layout, parent, false), position);
  }

  override getDropDownView(position: number, convertView: View | null, parent: ViewGroup | null): View {
    return this.bind(convertView ?? this.inflater.inflate(this.dropDownLayout, parent, false), position);
  }

  @java('public void setDropDownViewResource(int resource)')
  setDropDownViewResource(layout: number): void {
    this.dropDownLayout = layout;
  }

  @java('public SimpleAdapter.ViewBinder getViewBinder()')
  getViewBinder(): ViewBinder | null {
    return this.binder;
  }

  @java('public void setViewBinder(SimpleAdapter.ViewBinder viewBinder)')
  setViewBinder(binder: ViewBinder | null): void {
    this.binder = binder;
  }

  @java('public void setViewText(TextView view, String text)')
  setViewText(view: TextView | null, text: string | null): void {
    requireNonNull(view).setText(text);
  }

  @java('public void setViewImage(ImageView view, int value)')
  setViewImageResource(view: ImageView | null, id: number): void {
    requireNonNull(view).setImageResource(id);
  }

  @java('public void setViewImage(ImageView view, String value)')
  setViewImage(view: ImageView | null, text: string | null): void {
    showImageNamed(requireNonNull(view), requireNonNull(text, 'uriString'));
  }

  /** A row is listed once for each column that matches. */
  @java('public Filter getFilter()')
  getFilter(): Filter {
    return (this.filter ??= new WordFilter<Fields>({
      adapter: this,
      items: () => this.records,
      show: (records) => (this.records = records),
      countMatches: (record, prefix) => {
        const texts = record ? this.columns().map(({ key }) => castToString(record.get(key))) : [];
        return texts.filter((text) => hasWordStartingWith(requireNonNull(text), prefix)).length;
      },
    }));
  }

  private recordAt(position: number): Fields {
    return requireReceiver(this.records, 'java.lang.Object java.util.List.get(int)').get(position);
  }

  private columns(): { key: string | null; viewId: number }[] {
    const keys = requireArray(this.keys);
    return Array.from(requireArray(this.viewIds), (viewId, index) => {
      checkArrayIndex(keys, index);
      return { key: keys[index], viewId };
    });
  }

  private bind(row: View, position: number): View {
    const record = cast(this.recordAt(position), JavaMap);
    if (!record) return row;
    for (const { key, viewId } of this.columns()) {
      const view = row.findViewById(viewId);
      if (!view) continue;
      const value = record.get(key);
      const text = value === null ? '' : (stringOf(value) ?? '');
      if (!this.binder?.setViewData(view, value, text)) this.bindByDefault(view, value, text);
    }
    return row;
  }

  private bindByDefault(view: View, value: Reference, text: string): void {
    const checkable = isInstance(view, Checkable) ? (view as View & Checkable) : undefined;
    if (checkable && value instanceof JavaBoolean) return checkable.setChecked(value.value);
    if (view instanceof TextView) return this.setViewText(view, text);
    if (checkable) {
      const type = value === null ? '<unknown type>' : `class ${binaryNameOf(runtimeTypeOf(value))}`;
      throw new IllegalStateException(`${typeInfoOf(view).binaryName} should be bound to a Boolean, not a ${type}`);
    }
    if (!(view instanceof ImageView)) refuseToBind(view, 'SimpleAdapter');
    if (value instanceof Integer) this.setViewImageResource(view, value.value);
    else this.setViewImage(view, text);
  }
}
