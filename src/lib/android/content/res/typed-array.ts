import { java, javaClass } from '../../../java/runtime/core/declare';
import { checkArrayIndex } from '../../../java/runtime/core/arrays';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { AttributeName } from '../../../resources/model/names';
import type { Drawable } from '../../graphics/drawable/drawable';
import type { TypedValue } from '../../util/typed-value';
import type { ColorStateList } from './color-state-list';
import type { StyledAttributes } from './styled-attributes';

/** Java's way to read attributes, or an array resource: by index. */
@javaClass('public class android.content.res.TypedArray implements AutoCloseable')
export class TypedArray extends JavaObject {
  private isRecycled = false;

  constructor(
    private readonly attributes: StyledAttributes,
    private readonly names: AttributeName[],
  ) {
    super();
  }

  @java('public int length()')
  length(): number {
    this.checkInUse();
    return this.names.length;
  }

  @java('public int getIndexCount()')
  getIndexCount(): number {
    return this.indexesWithValues().length;
  }

  @java('public int getIndex(int at)')
  getIndex(at: number): number {
    return this.indexesWithValues()[at] ?? 0;
  }

  @java('public boolean hasValue(int index)')
  hasValue(index: number): boolean {
    return this.attributes.has(this.nameAt(index));
  }

  @java('public boolean getValue(int index, TypedValue outValue)')
  getValue(index: number, target: TypedValue): boolean {
    const found = this.attributes.find(this.nameAt(index));
    if (found) target.fill(found, this.attributes.theme.resources);
    return found !== null;
  }

  @java('public CharSequence getText(int index)')
  getText(index: number): CharSequenceValue | null {
    return this.attributes.text(this.nameAt(index));
  }

  @java('public String getString(int index)')
  getString(index: number): string | null {
    return this.attributes.string(this.nameAt(index));
  }

  @java('public CharSequence[] getTextArray(int index)')
  getTextArray(index: number): (CharSequenceValue | null)[] | null {
    return this.attributes.textArray(this.nameAt(index));
  }

  @java('public boolean getBoolean(int index, boolean defValue)')
  getBoolean(index: number, fallback: boolean): boolean {
    return this.attributes.boolean(this.nameAt(index), fallback);
  }

  @java('public int getInt(int index, int defValue)')
  getInt(index: number, fallback: number): number {
    return this.attributes.integer(this.nameAt(index), fallback);
  }

  @java('public int getInteger(int index, int defValue)')
  getInteger(index: number, fallback: number): number {
    return this.getInt(index, fallback);
  }

  @java('public float getFloat(int index, float defValue)')
  getFloat(index: number, fallback: number): number {
    return this.attributes.float(this.nameAt(index), fallback);
  }

  @java('public int getColor(int index, int defValue)')
  getColor(index: number, fallback: number): number {
    return this.attributes.color(this.nameAt(index), fallback);
  }

  @java('public ColorStateList getColorStateList(int index)')
  getColorStateList(index: number): ColorStateList | null {
    return this.attributes.colors(this.nameAt(index));
  }

  @java('public float getDimension(int index, float defValue)')
  getDimension(index: number, fallback: number): number {
    return this.attributes.exactDimension(this.nameAt(index), fallback);
  }

  @java('public int getDimensionPixelSize(int index, int defValue)')
  getDimensionPixelSize(index: number, fallback: number): number {
    return this.attributes.dimension(this.nameAt(index), fallback);
  }

  @java('public int getDimensionPixelOffset(int index, int defValue)')
  getDimensionPixelOffset(index: number, fallback: number): number {
    return this.getDimension(index, fallback) | 0;
  }

  @java('public int getLayoutDimension(int index, int defValue)')
  getLayoutDimension(index: number, fallback: number): number {
    return this.attributes.layoutDimension(this.nameAt(index), fallback);
  }

  @java('public int getResourceId(int index, int defValue)')
  getResourceId(index: number, fallback: number): number {
    return this.attributes.resourceId(this.nameAt(index), fallback);
  }

  @java('public Drawable getDrawable(int index)')
  getDrawable(index: number): Drawable | null {
    return this.attributes.drawable(this.nameAt(index));
  }

  @java('public void recycle()')
  recycle(): void {
    if (this.isRecycled) throw new RuntimeException(`${this.toString()} recycled twice!`);
    this.isRecycled = true;
  }

  @java('public void close()')
  close(): void {
    this.recycle();
  }

  private indexesWithValues(): number[] {
    return [...this.names.keys()].filter((index) => this.hasValue(index));
  }

  private nameAt(index: number): AttributeName {
    this.checkInUse();
    checkArrayIndex(this.names, index);
    return this.names[index];
  }

  private checkInUse(): void {
    if (this.isRecycled) throw new RuntimeException('Cannot make calls to a recycled instance!');
  }
}
