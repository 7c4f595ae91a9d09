// AndroidX's cursor adapters behave as the platform's do, but are classes of their own.
import { javaClass } from '../../../java/runtime/core/declare';
import { CursorRows, ROW_METHODS } from './cursor-adapter';
import { withInflatedRows } from './resource-cursor-adapter';
import {
  BINDER_METHODS,
  ColumnBinder,
  CONVERTER_METHODS,
  RowConverter,
  withMappedColumns,
} from './simple-cursor-adapter';

const PACKAGE = 'androidx.cursoradapter.widget';

@javaClass(`public abstract class ${PACKAGE}.CursorAdapter extends BaseAdapter implements Filterable`, {
  abstract: ROW_METHODS,
})
export abstract class CompatCursorAdapter extends CursorRows {}

@javaClass(`public abstract class ${PACKAGE}.ResourceCursorAdapter extends ${PACKAGE}.CursorAdapter`)
export abstract class CompatResourceCursorAdapter extends withInflatedRows(CompatCursorAdapter) {}

@javaClass(`public class ${PACKAGE}.SimpleCursorAdapter extends ${PACKAGE}.ResourceCursorAdapter`)
export class CompatSimpleCursorAdapter extends withMappedColumns(CompatResourceCursorAdapter) {}

@javaClass(`public interface ${PACKAGE}.SimpleCursorAdapter$ViewBinder`, { abstract: BINDER_METHODS })
export abstract class CompatViewBinder extends ColumnBinder {}

@javaClass(`public interface ${PACKAGE}.SimpleCursorAdapter$CursorToStringConverter`, { abstract: CONVERTER_METHODS })
export abstract class CompatCursorToStringConverter extends RowConverter {}
