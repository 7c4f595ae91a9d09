import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { requireArray } from '../../java/runtime/core/nulls';
import { cast } from '../../java/runtime/core/types';
import type { ObjectArray, Reference } from '../../java/runtime/core/values';
import { Double } from '../../java/runtime/lang/double';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import type { JavaIterable } from '../../java/runtime/lang/iterable';
import { Long } from '../../java/runtime/lang/long';
import { JavaNumber } from '../../java/runtime/lang/number';
import { JavaObject, stringOf } from '../../java/runtime/lang/object';
import { Short } from '../../java/runtime/lang/short';
import { ArrayList } from '../../java/runtime/util/array-list';
import { iterate } from '../../java/runtime/util/iterator';
import { AbstractCursor } from './abstract-cursor';
import { typeOfCell } from './cell';
import { CursorIndexOutOfBoundsException } from './exceptions';
import { plainCellOf } from './java-values';

const UNITS_PER_ROW = 100;

@javaClass('public class android.database.MatrixCursor$RowBuilder')
export class RowBuilder extends JavaObject {
  private nextColumn = 0;

  constructor(
    private readonly columnNames: readonly string[] = [],
    private readonly row: Reference[] = [],
  ) {
    super();
  }

  @java('public MatrixCursor.RowBuilder add(Object value)')
  add(value: Reference): RowBuilder {
    if (this.nextColumn === this.row.length) throw new CursorIndexOutOfBoundsException('No more columns left.');
    this.row[this.nextColumn++] = value;
    return this;
  }

  @java('public MatrixCursor.RowBuilder add(String columnName, Object value)')
  addNamed(name: string, value: Reference): RowBuilder {
    if (this.columnNames.includes(name)) this.row[this.columnNames.indexOf(name)] = value;
    return this;
  }
}

/** A cursor over rows that the app adds itself. */
@javaClass('public class android.database.MatrixCursor extends AbstractCursor')
export class MatrixCursor extends AbstractCursor {
  private columnNames: ObjectArray<string> = [];
  private readonly rows: Reference[][] = [];

  @java('public MatrixCursor(String[] columnNames)')
  @java('public MatrixCursor(String[] columnNames, int initialCapacity)')
  initWithColumns(columnNames: ObjectArray<string> | null): void {
    this.columnNames = requireArray(columnNames);
  }

  @java('public MatrixCursor.RowBuilder newRow()')
  newRow(): RowBuilder {
    const row = this.columnNames.map(() => null);
    this.append(row);
    return new RowBuilder(this.columnNames, row);
  }

  @java('public void addRow(Object[] values)')
  addRow(values: ObjectArray | null): void {
    const row = [...requireArray(values)];
    this.checkLength(row, 'length');
    this.append(row);
  }

  @java('public void addRow(Iterable<?> values)')
  addIterableRow(values: JavaIterable<Reference>): void {
    const row = [...iterate(values)];
    if (values instanceof ArrayList) this.checkLength(row, 'size()');
    const excess = row.length - this.columnNames.length;
    if (excess !== 0)
      throw new IllegalArgumentException(`columnValues.size() ${excess < 0 ? '<' : '>'} columnNames.length`);
    this.append(row);
  }

  @java('public int getCount()')
  getCount(): number {
    return this.rows.length;
  }

  @java('public String[] getColumnNames()')
  getColumnNames(): ObjectArray<string> {
    return this.columnNames;
  }

  @java('public String getString(int column)')
  getString(column: number): string | null {
    const value = this.valueAt(column);
    return value === null ? null : stringOf(value);
  }

  @java('public short getShort(int column)')
  getShort(column: number): number {
    return this.numberAt(column, Short.valueOfText).shortValue();
  }

  @java('public int getInt(int column)')
  getInt(column: number): number {
    return this.numberAt(column, Integer.valueOfText).intValue();
  }

  @java('public long getLong(int column)')
  getLong(column: number): bigint {
    return this.numberAt(column, Long.valueOfText).longValue();
  }

  @java('public float getFloat(int column)')
  getFloat(column: number): number {
    return this.numberAt(column, Float.valueOfText).floatValue();
  }

  @java('public double getDouble(int column)')
  getDouble(column: number): number {
    return this.numberAt(column, Double.valueOfText).doubleValue();
  }

  @java('public boolean isNull(int column)')
  isNull(column: number): boolean {
    return this.valueAt(column) === null;
  }

  override getBlob(column: number): Int8Array | null {
    return cast(this.valueAt(column), { arrayOf: 'byte' }) as Int8Array | null;
  }

  override getType(column: number): number {
    return typeOfCell(plainCellOf(this.valueAt(column)));
  }

  private checkLength(row: readonly Reference[], measure: string): void {
    const expected = this.columnNames.length;
    if (row.length === expected) return;
    throw new IllegalArgumentException(`columnNames.length = ${expected}, columnValues.${measure} = ${row.length}`);
  }

  private append(row: Reference[]): void {
    spendFuel(UNITS_PER_ROW);
    this.rows.push(row);
  }

  private valueAt(column: number): Reference {
    const { length } = this.columnNames;
    if (column < 0 || column >= length) {
      throw new CursorIndexOutOfBoundsException(`Requested column: ${column}, # of columns: ${length}`);
    }
    if (this.position < 0) throw new CursorIndexOutOfBoundsException('Before first row.');
    if (this.position >= this.rows.length) throw new CursorIndexOutOfBoundsException('After last row.');
    return this.rows[this.position][column];
  }

  private numberAt(column: number, parse: (text: string) => JavaNumber): JavaNumber {
    const value = this.valueAt(column) ?? Integer.valueOf(0);
    return value instanceof JavaNumber ? value : parse(stringOf(value));
  }
}
