import { constant, java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../java/runtime/lang/object';
import { PIXELS_PER_UNIT } from '../../resources/read/parse-value';
import { integerOf, pixelSizeOf, styledTextOf, typeCodeOf } from '../content/res/conversions';
import type { Resolved } from '../content/res/resolver';
import type { Resources } from '../content/res/resources';

/** By the values of the `COMPLEX_UNIT_…` constants. */
const UNITS = ['px', 'dp', 'sp', 'pt', 'in', 'mm'];

// A dimension is packed in an int as a mantissa, a choice of where its point lies, and a unit.
const MANTISSA_SHIFT = 8;
const RADIX_SHIFT = 4;
const RADIX_MASK = 3;
const FRACTION_BITS = [0, 7, 15, 23];

@javaClass('public class android.util.TypedValue', { constructors: 'default' })
export class TypedValue extends JavaObject {
  @constant static readonly COMPLEX_UNIT_PX = 0;
  @constant static readonly COMPLEX_UNIT_DIP = 1;
  @constant static readonly COMPLEX_UNIT_SP = 2;
  @constant static readonly COMPLEX_UNIT_PT = 3;
  @constant static readonly COMPLEX_UNIT_IN = 4;
  @constant static readonly COMPLEX_UNIT_MM = 5;
  @constant static readonly TYPE_NULL = 0x00;
  @constant static readonly TYPE_REFERENCE = 0x01;
  @constant static readonly TYPE_STRING = 0x03;
  @constant static readonly TYPE_FLOAT = 0x04;
  @constant static readonly TYPE_DIMENSION = 0x05;
  @constant static readonly TYPE_INT_DEC = 0x10;
  @constant static readonly TYPE_INT_BOOLEAN = 0x12;
  @constant static readonly TYPE_FIRST_COLOR_INT = 0x1c;
  @constant static readonly TYPE_LAST_COLOR_INT = 0x1f;

  @java('public int type') type = TypedValue.TYPE_NULL;
  @java('public int data') data = 0;
  @java('public int resourceId') resourceId = 0;
  @java('public CharSequence string') string: CharSequenceValue | null = null;

  @java('public static float applyDimension(int unit, float value, DisplayMetrics metrics)')
  static applyDimension(unit: number, value: number): number {
    return Math.fround(value * (PIXELS_PER_UNIT.get(UNITS[unit]) ?? 0));
  }

  @java('public static float complexToDimension(int data, DisplayMetrics metrics)')
  static complexToDimension(data: number): number {
    return (data >> MANTISSA_SHIFT) / 2 ** FRACTION_BITS[(data >> RADIX_SHIFT) & RADIX_MASK];
  }

  @java('public static int complexToDimensionPixelSize(int data, DisplayMetrics metrics)')
  static complexToDimensionPixelSize(data: number): number {
    return pixelSizeOf(TypedValue.complexToDimension(data));
  }

  @java('public float getDimension(DisplayMetrics metrics)')
  getDimension(): number {
    return TypedValue.complexToDimension(this.data);
  }

  @java('public final float getFloat()')
  getFloat(): number {
    return new Float32Array(Int32Array.of(this.data).buffer)[0];
  }

  @java('public boolean isColorType()')
  isColorType(): boolean {
    return this.type >= TypedValue.TYPE_FIRST_COLOR_INT && this.type <= TypedValue.TYPE_LAST_COLOR_INT;
  }

  fill({ value, name }: Resolved, resources: Resources, followsReferences = true): void {
    const id = name === undefined ? 0 : resources.idOf(name);
    this.type = id !== 0 && !followsReferences ? TypedValue.TYPE_REFERENCE : typeCodeOf(value);
    this.resourceId = followsReferences ? id : 0;
    this.string = this.type === TypedValue.TYPE_STRING ? styledTextOf(value) : null;
    if (this.type === TypedValue.TYPE_REFERENCE) this.data = id;
    else if (value.kind === 'dimension') this.data = packDimension(value.value);
    else if (value.kind === 'float') this.data = new Int32Array(Float32Array.of(value.value).buffer)[0];
    else this.data = integerOf(value) ?? 0;
  }
}

function packDimension(pixels: number): number {
  const radix = Number.isInteger(pixels) ? 0 : 1;
  const mantissa = Math.round(pixels * 2 ** FRACTION_BITS[radix]);
  return (mantissa << MANTISSA_SHIFT) | (radix << RADIX_SHIFT) | TypedValue.COMPLEX_UNIT_DIP;
}
