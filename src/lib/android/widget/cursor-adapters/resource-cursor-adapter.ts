import { java, javaClass } from '../../../java/runtime/core/declare';
import type { JavaClass } from '../../../java/runtime/core/values';
import type { Context } from '../../content/context';
import type { Cursor } from '../../database/cursor';
import { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { CursorAdapter, type CursorRows, type Flags } from './cursor-adapter';

export interface InflatedRows extends CursorRows {
  initWithLayout(context: Context | null, layout: number, cursor: Cursor | null, flags?: Flags): void;
  newView(context: Context | null, cursor: Cursor, parent: ViewGroup | null): View;
}

/** The platform and AndroidX each have this class, above a CursorAdapter of their own. */
export function withInflatedRows(base: JavaClass<CursorRows>): JavaClass<InflatedRows> {
  abstract class Layer extends (base as typeof CursorRows) {
    private inflater!: LayoutInflater;
    private layout = 0;
    private dropDownLayout = 0;

    @java('public ResourceCursorAdapter(Context context, int layout, Cursor cursor)')
    @java('public ResourceCursorAdapter(Context context, int layout, Cursor cursor, boolean autoRequery)')
    @java('public ResourceCursorAdapter(Context context, int layout, Cursor cursor, int flags)')
    initWithLayout(context: Context | null, layout: number, cursor: Cursor | null, flags?: Flags): void {
      this.init(context, cursor, flags);
      this.inflater = LayoutInflater.from(context);
      this.layout = layout;
      this.dropDownLayout = layout;
    }

    @java('public View newView(Context context, Cursor cursor, ViewGroup parent)')
    newView(_context: Context | null, _cursor: Cursor, parent: ViewGroup | null): View {
      return this.inflater.inflate(this.layout, parent, false);
    }

    override newDropDownView(_context: Context | null, _cursor: Cursor, parent: ViewGroup | null): View {
      return this.inflater.inflate(this.dropDownLayout, parent, false);
    }

    @java('public void setViewResource(int layout)')
    setViewResource(layout: number): void {
      this.layout = layout;
    }

    @java('public void setDropDownViewResource(int layout)')
    setDropDownViewResource(layout: number): void {
      this.dropDownLayout = layout;
    }
  }
  return Layer;
}

@javaClass('public abstract class android.widget.ResourceCursorAdapter extends android.widget.CursorAdapter')
export abstract class ResourceCursorAdapter extends withInflatedRows(CursorAdapter) {}
