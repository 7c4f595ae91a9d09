import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull, requireReceiver } from '../../../java/runtime/core/nulls';
import { cast, isInstance } from '../../../java/runtime/core/types';
import type { ObjectArray, Reference } from '../../../java/runtime/core/values';
import { CharSequence, type CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { ClassCastException, IllegalStateException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import { stringOf } from '../../../java/runtime/lang/object';
import { ArrayList } from '../../../java/runtime/util/array-list';
import type { Collection } from '../../../java/runtime/util/collection';
import type { Comparator } from '../../../java/runtime/util/comparator';
import { FixedSizeList } from '../../../java/runtime/util/fixed-size-list';
import type { List } from '../../../java/runtime/util/list';
import type { Context } from '../../content/context';
import { systemLog } from '../../system/trace';
import { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { TextView } from '../text-view';
import { BaseAdapter } from './base-adapter';
import type { Filter } from './filter';
import { hasWordStartingWith, WordFilter } from './word-filter';

/** The text id that means "the row itself is the TextView". */
const WHOLE_ROW = 0;

@javaClass('public class android.widget.ArrayAdapter<T> extends BaseAdapter implements Filterable')
export class ArrayAdapter<Item extends Reference = Reference> extends BaseAdapter {
  private context!: Context;
  private inflater!: LayoutInflater;
  private layout = 0;
  private dropDownLayout = 0;
  private textId = WHOLE_ROW;
  /** The app's own list, not a copy. */
  private items: List<Item> | null = null;
  private notifiesOnChange = true;
  private filter: WordFilter<Item> | undefined;

  @java(
    'public static ArrayAdapter<CharSequence> createFromResource(Context context, int textArrayResId, int resource)',
  )
  static createFromResource(context: Context | null, arrayId: number, layout: number): ArrayAdapter {
    const adapter = new ArrayAdapter();
    adapter.initWithArray(context, layout, requireNonNull(context).getResources().getTextArray(arrayId));
    return adapter;
  }

  @java('public ArrayAdapter(Context context, int resource)')
  @java('public ArrayAdapter(Context context, int resource, int textViewResourceId)')
  initEmpty(context: Context | null, layout: number, textId = WHOLE_ROW): void {
    this.initWithTextIdAndList(context, layout, textId, new ArrayList<Item>());
  }

  @java('public ArrayAdapter(Context context, int resource, T[] objects)')
  initWithArray(context: Context | null, layout: number, items: ObjectArray<Item> | null): void {
    this.initWithTextIdAndArray(context, layout, WHOLE_ROW, items);
  }

  @java('public ArrayAdapter(Context context, int resource, int textViewResourceId, T[] objects)')
  initWithTextIdAndArray(
    context: Context | null,
    layout: number,
    textId: number,
    items: ObjectArray<Item> | null,
  ): void {
    this.initWithTextIdAndList(context, layout, textId, new FixedSizeList(requireNonNull(items)));
  }

  @java('public ArrayAdapter(Context context, int resource, List<T> objects)')
  initWithList(context: Context | null, layout: number, items: List<Item> | null): void {
    this.initWithTextIdAndList(context, layout, WHOLE_ROW, items);
  }

  @java('public ArrayAdapter(Context context, int resource, int textViewResourceId, List<T> objects)')
  initWithTextIdAndList(context: Context | null, layout: number, textId: number, items: List<Item> | null): void {
    this.inflater = LayoutInflater.from(context);
    this.context = requireNonNull(context);
    this.layout = layout;
    this.dropDownLayout = layout;
    this.textId = textId;
    this.items = items;
  }

  @java('public void add(T object)')
  add(item: Item): void {
    this.change('boolean java.util.List.add(java.lang.Object)', (items) => items.add(item));
  }

  @java('public void addAll(Collection<? extends T> collection)')
  addAll(added: Collection<Item> | null): void {
    this.change('boolean java.util.List.addAll(java.util.Collection)', (items) => items.addAll(requireNonNull(added)));
  }

  @java('public void addAll(T... items)')
  addEach(added: ObjectArray<Item> | null): void {
    this.change('boolean java.util.Collection.add(java.lang.Object)', (items) => {
      for (const item of requireNonNull(added)) items.add(item);
    });
  }

  @java('public void insert(T object, int index)')
  insert(item: Item, index: number): void {
    this.change('void java.util.List.add(int, java.lang.Object)', (items) => items.addAt(index, item));
  }

  @java('public void remove(T object)')
  remove(item: Item): void {
    this.change('boolean java.util.List.remove(java.lang.Object)', (items) => items.remove(item));
  }

  @java('public void clear()')
  clear(): void {
    this.change('void java.util.List.clear()', (items) => items.clear());
  }

  @java('public void sort(Comparator<? super T> comparator)')
  sort(comparator: Comparator<Item> | null): void {
    this.change('void java.util.List.sort(java.util.Comparator)', (items) => items.sort(comparator));
  }

  /** `method` names the call for the exception, should the app have passed a null list. */
  private change(method: string, apply: (items: List<Item>) => unknown): void {
    apply(this.filter?.unfiltered ?? requireReceiver(this.items, method));
    if (this.notifiesOnChange) this.notifyDataSetChanged();
  }

  @java('public void setNotifyOnChange(boolean notifyOnChange)')
  setNotifyOnChange(notifies: boolean): void {
    this.notifiesOnChange = notifies;
  }

  override notifyDataSetChanged(): void {
    super.notifyDataSetChanged();
    this.notifiesOnChange = true;
  }

  @java('public Context getContext()')
  getContext(): Context {
    return this.context;
  }

  @java('public int getCount()')
  getCount(): number {
    return requireReceiver(this.items, 'int java.util.List.size()').size();
  }

  @java('public T getItem(int position)')
  getItem(position: number): Item {
    return requireReceiver(this.items, 'java.lang.Object java.util.List.get(int)').get(position);
  }

  @java('public int getPosition(T item)')
  getPosition(item: Item): number {
    return requireReceiver(this.items, 'int java.util.List.indexOf(java.lang.Object)').indexOf(item);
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

  @java('public Filter getFilter()')
  getFilter(): Filter {
    return (this.filter ??= new WordFilter<Item>({
      adapter: this,
      items: () => this.items,
      show: (items) => (this.items = items),
      countMatches(item, prefix) {
        const text = stringOf(requireNonNull<Reference>(item));
        return Number(text.toLowerCase().startsWith(prefix) || hasWordStartingWith(text, prefix));
      },
    }));
  }

  private bind(row: View, position: number): View {
    const label = this.labelIn(row);
    const item = requireReceiver<Reference>(this.getItem(position), 'java.lang.String java.lang.Object.toString()');
    label.setText(isInstance(item, CharSequence) ? (item as CharSequenceValue) : stringOf(item));
    return row;
  }

  private labelIn(row: View): TextView {
    const view = this.textId === WHOLE_ROW ? row : row.findViewById(this.textId);
    if (!view) {
      const name = this.context.getResources().getResourceName(this.textId);
      throw new RuntimeException(`Failed to find view with ID ${name} in item layout`);
    }
    try {
      return cast(view, TextView);
    } catch (cause) {
      if (!(cause instanceof ClassCastException)) throw cause;
      systemLog('E', 'ArrayAdapter', 'You must supply a resource ID for a TextView');
      throw new IllegalStateException('ArrayAdapter requires the resource ID to be a TextView', cause);
    }
  }
}
