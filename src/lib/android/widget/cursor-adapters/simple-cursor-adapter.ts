import { checkArrayIndex } from '../../../java/runtime/core/arrays';
import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireArray } from '../../../java/runtime/core/nulls';
import type { JavaClass, ObjectArray } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Cursor } from '../../database/cursor';
import type { View } from '../../view/view';
import { refuseToBind, showImageNamed } from '../adapters/binding';
import { ImageView } from '../image-view';
import { TextView } from '../text-view';
import type { Flags } from './cursor-adapter';
import { ResourceCursorAdapter } from './resource-cursor-adapter';

type ColumnNames = ObjectArray<string | null> | null;

const PARAMETERS = 'Context context, int layout, Cursor cursor, String[] from, int[] to';
const NO_COLUMN = -1;

export const BINDER_METHODS = { setViewValue: 'boolean setViewValue(View view, Cursor cursor, int columnIndex)' };
export const CONVERTER_METHODS = { convertToString: 'CharSequence convertToString(Cursor cursor)' };

export abstract class ColumnBinder extends JavaObject {
  abstract setViewValue(view: View, cursor: Cursor, column: number): boolean;
}

export abstract class RowConverter extends JavaObject {
  abstract convertToString(cursor: Cursor | null): CharSequenceValue | null;
}

@javaClass('public interface android.widget.SimpleCursorAdapter$ViewBinder', { abstract: BINDER_METHODS })
export abstract class CursorViewBinder extends ColumnBinder {}

@javaClass('public interface android.widget.SimpleCursorAdapter$CursorToStringConverter', {
  abstract: CONVERTER_METHODS,
})
export abstract class CursorToStringConverter extends RowConverter {}

export interface MappedColumns extends ResourceCursorAdapter {
  initWithColumns(
    context: Context | null,
    layout: number,
    cursor: Cursor | null,
    names: ColumnNames,
    viewIds: Int32Array | null,
    flags?: Flags,
  ): void;
  bindView(row: View | null, context: Context | null, cursor: Cursor): void;
}

/** The platform and AndroidX each have this class, above a ResourceCursorAdapter of their own. */
export function withMappedColumns(base: JavaClass<ResourceCursorAdapter>): JavaClass<MappedColumns> {
  class Layer extends (base as typeof ResourceCursorAdapter) {
    private columnNames: ColumnNames = null;
    private columns: number[] = [];
    private viewIds: Int32Array | null = null;
    private binder: ColumnBinder | null = null;
    private converter: RowConverter | null = null;
    private conversionColumn = NO_COLUMN;

    @java(`public SimpleCursorAdapter(${PARAMETERS})`)
    @java(`public SimpleCursorAdapter(${PARAMETERS}, int flags)`)
    initWithColumns(
      context: Context | null,
      layout: number,
      cursor: Cursor | null,
      names: ColumnNames,
      viewIds: Int32Array | null,
      flags?: Flags,
    ): void {
      this.initWithLayout(context, layout, cursor, flags);
      this.columnNames = names;
      this.viewIds = viewIds;
      this.findColumns(cursor);
    }

    @java('public void bindView(View view, Context context, Cursor cursor)')
    override bindView(row: View, _context: Context | null, cursor: Cursor): void {
      requireArray(this.viewIds).forEach((id, index) => {
        const view = row.findViewById(id);
        if (!view) return;
        checkArrayIndex(this.columns, index);
        const column = this.columns[index];
        if (!this.binder?.setViewValue(view, cursor, column)) this.showText(view, cursor.getString(column) ?? '');
      });
    }

    override swapCursor(cursor: Cursor | null): Cursor | null {
      this.findColumns(cursor);
      return super.swapCursor(cursor);
    }

    @java('public void changeCursorAndColumns(Cursor cursor, String[] from, int[] to)')
    changeCursorAndColumns(cursor: Cursor | null, names: ColumnNames, viewIds: Int32Array | null): void {
      this.columnNames = names;
      this.viewIds = viewIds;
      this.changeCursor(cursor);
    }

    @java('public void setViewText(TextView view, String text)')
    setViewText(view: TextView, text: string | null): void {
      view.setText(text);
    }

    @java('public void setViewImage(ImageView view, String value)')
    setViewImage(view: ImageView, text: string): void {
      showImageNamed(view, text);
    }

    @java('public SimpleCursorAdapter.ViewBinder getViewBinder()')
    getViewBinder(): ColumnBinder | null {
      return this.binder;
    }

    @java('public void setViewBinder(SimpleCursorAdapter.ViewBinder viewBinder)')
    setViewBinder(binder: ColumnBinder | null): void {
      this.binder = binder;
    }

    @java('public int getStringConversionColumn()')
    getStringConversionColumn(): number {
      return this.conversionColumn;
    }

    @java('public void setStringConversionColumn(int column)')
    setStringConversionColumn(column: number): void {
      this.conversionColumn = column;
    }

    @java('public SimpleCursorAdapter.CursorToStringConverter getCursorToStringConverter()')
    getCursorToStringConverter(): RowConverter | null {
      return this.converter;
    }

    @java('public void setCursorToStringConverter(SimpleCursorAdapter.CursorToStringConverter converter)')
    setCursorToStringConverter(converter: RowConverter | null): void {
      this.converter = converter;
    }

    override convertToString(cursor: Cursor | null): CharSequenceValue | null {
      if (this.converter) return this.converter.convertToString(cursor);
      return this.conversionColumn > NO_COLUMN
        ? cursor!.getString(this.conversionColumn)
        : super.convertToString(cursor);
    }

    private findColumns(cursor: Cursor | null): void {
      this.columns = cursor ? requireArray(this.columnNames).map((name) => cursor.getColumnIndexOrThrow(name)) : [];
    }

    private showText(view: View, text: string): void {
      if (view instanceof TextView) this.setViewText(view, text);
      else if (view instanceof ImageView) this.setViewImage(view, text);
      else refuseToBind(view, 'SimpleCursorAdapter');
    }
  }
  return Layer;
}

@javaClass('public class android.widget.SimpleCursorAdapter extends android.widget.ResourceCursorAdapter')
export class SimpleCursorAdapter extends withMappedColumns(ResourceCursorAdapter) {}
