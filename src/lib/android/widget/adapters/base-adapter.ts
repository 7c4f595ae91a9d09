import { java, javaClass } from '../../../java/runtime/core/declare';
import { DataSetObservable, type DataSetObserver } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { ListAdapter } from './adapter';

@javaClass('public abstract class android.widget.BaseAdapter implements ListAdapter, SpinnerAdapter', {
  constructors: 'default',
})
export abstract class BaseAdapter extends ListAdapter {
  private readonly observable = new DataSetObservable();

  @java('public void registerDataSetObserver(DataSetObserver observer)')
  registerDataSetObserver(observer: DataSetObserver | null): void {
    this.observable.registerObserver(observer);
  }

  @java('public void unregisterDataSetObserver(DataSetObserver observer)')
  unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.observable.unregisterObserver(observer);
  }

  @java('public void notifyDataSetChanged()')
  notifyDataSetChanged(): void {
    this.observable.notifyChanged();
  }

  @java('public void notifyDataSetInvalidated()')
  notifyDataSetInvalidated(): void {
    this.observable.notifyInvalidated();
  }

  @java('public boolean hasStableIds()')
  hasStableIds(): boolean {
    return false;
  }

  @java('public boolean areAllItemsEnabled()')
  areAllItemsEnabled(): boolean {
    return true;
  }

  @java('public boolean isEnabled(int position)')
  isEnabled(_position: number): boolean {
    return true;
  }

  @java('public View getDropDownView(int position, View convertView, ViewGroup parent)')
  getDropDownView(position: number, convertView: View | null, parent: ViewGroup | null): View | null {
    return this.getView(position, convertView, parent);
  }

  @java('public int getItemViewType(int position)')
  getItemViewType(_position: number): number {
    return 0;
  }

  @java('public int getViewTypeCount()')
  getViewTypeCount(): number {
    return 1;
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.getCount() === 0;
  }
}
