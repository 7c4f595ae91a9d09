import { java, javaClass } from '../core/declare';
import { ArithmeticException } from './exceptions';
import { bitsToDouble, doubleParts, doubleToBits, floatParts, hasMinusSign } from './floating-bits';
import { doubleToInt, doubleToLong, wrapLong } from './narrowing';
import { JavaObject } from './object';
import { power } from './power';
import { nextRandomFraction } from './seeded-source';

@javaClass('public final class java.lang.Math')
export class JavaMath extends JavaObject {
  @java('public static final double PI') static readonly PI = Math.PI;
  @java('public static final double E') static readonly E = Math.E;

  @java('public static double sqrt(double a)') static readonly sqrt = Math.sqrt;
  @java('public static double cbrt(double a)') static readonly cbrt = Math.cbrt;
  @java('public static double exp(double a)') static readonly exp = Math.exp;
  @java('public static double expm1(double a)') static readonly expm1 = Math.expm1;
  @java('public static double log(double a)') static readonly log = Math.log;
  @java('public static double log10(double a)') static readonly log10 = Math.log10;
  @java('public static double log1p(double a)') static readonly log1p = Math.log1p;
  @java('public static double sin(double a)') static readonly sin = Math.sin;
  @java('public static double cos(double a)') static readonly cos = Math.cos;
  @java('public static double tan(double a)') static readonly tan = Math.tan;
  @java('public static double asin(double a)') static readonly asin = Math.asin;
  @java('public static double acos(double a)') static readonly acos = Math.acos;
  @java('public static double atan(double a)') static readonly atan = Math.atan;
  @java('public static double sinh(double a)') static readonly sinh = Math.sinh;
  @java('public static double cosh(double a)') static readonly cosh = Math.cosh;
  @java('public static double tanh(double a)') static readonly tanh = Math.tanh;
  @java('public static double floor(double a)') static readonly floor = Math.floor;
  @java('public static double ceil(double a)') static readonly ceil = Math.ceil;
  @java('public static double atan2(double y, double x)') static readonly atan2 = Math.atan2;
  @java('public static float abs(float a)') static readonly absFloat = Math.abs;
  @java('public static double abs(double a)') static readonly absDouble = Math.abs;
  @java('public static float signum(float a)') static readonly signumFloat = Math.sign;
  @java('public static double signum(double a)') static readonly signumDouble = Math.sign;
  @java('public static int max(int a, int b)') static readonly maxInt = Math.max;
  @java('public static float max(float a, float b)') static readonly maxFloat = Math.max;
  @java('public static double max(double a, double b)') static readonly maxDouble = Math.max;
  @java('public static int min(int a, int b)') static readonly minInt = Math.min;
  @java('public static float min(float a, float b)') static readonly minFloat = Math.min;
  @java('public static double min(double a, double b)') static readonly minDouble = Math.min;
  @java('public static double pow(double a, double b)') static readonly pow = power;
  @java('public static double random()') static readonly random = nextRandomFraction;

  @java('public static int abs(int a)')
  static absInt(a: number): number {
    return Math.abs(a) | 0;
  }

  @java('public static long abs(long a)')
  static absLong(a: bigint): bigint {
    return a < 0n ? wrapLong(-a) : a;
  }

  @java('public static long max(long a, long b)')
  static maxLong(a: bigint, b: bigint): bigint {
    return a > b ? a : b;
  }

  @java('public static long min(long a, long b)')
  static minLong(a: bigint, b: bigint): bigint {
    return a < b ? a : b;
  }

  @java('public static int round(float a)')
  static roundFloat(a: number): number {
    return doubleToInt(Math.round(a));
  }

  @java('public static long round(double a)')
  static roundDouble(a: number): bigint {
    return doubleToLong(Math.round(a));
  }

  @java('public static double rint(double a)')
  static rint(a: number): number {
    const isHalfway = Math.abs(a % 1) === 0.5;
    return isHalfway ? 2 * Math.round(a / 2) : Math.round(a);
  }

  @java('public static double hypot(double x, double y)')
  static hypot(x: number, y: number): number {
    const squares = x * x + y * y;
    const isInRange = squares > 0 && squares < Infinity;
    return isInRange ? Math.sqrt(squares) : Math.hypot(x, y);
  }

  @java('public static double toRadians(double degrees)')
  static toRadians(degrees: number): number {
    return degrees * (Math.PI / 180);
  }

  @java('public static double toDegrees(double radians)')
  static toDegrees(radians: number): number {
    return radians * (180 / Math.PI);
  }

  @java('public static double copySign(double magnitude, double sign)')
  static copySign(magnitude: number, sign: number): number {
    return hasMinusSign(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
  }

  @java('public static float copySign(float magnitude, float sign)')
  static copySignFloat(magnitude: number, sign: number): number {
    return JavaMath.copySign(magnitude, sign);
  }

  @java('public static double ulp(double a)')
  static ulp(a: number): number {
    return Number.isFinite(a) ? power(2, doubleParts(a).exponent) : Math.abs(a);
  }

  @java('public static float ulp(float a)')
  static ulpFloat(a: number): number {
    return Number.isFinite(a) ? power(2, floatParts(a).exponent) : Math.abs(a);
  }

  @java('public static double nextUp(double a)')
  static nextUp(a: number): number {
    if (a === 0) return Number.MIN_VALUE;
    return a < Infinity ? bitsToDouble(doubleToBits(a) + (a > 0 ? 1n : -1n)) : a;
  }

  @java('public static double nextDown(double a)')
  static nextDown(a: number): number {
    return -JavaMath.nextUp(-a);
  }

  @java('public static int floorDiv(int x, int y)')
  static floorDivInt(x: number, y: number): number {
    return Math.floor(x / nonZero(y)) | 0;
  }

  @java('public static long floorDiv(long x, long y)')
  static floorDivLong(x: bigint, y: bigint): bigint {
    return wrapLong((x - JavaMath.floorModLong(x, y)) / y);
  }

  @java('public static int floorMod(int x, int y)')
  static floorModInt(x: number, y: number): number {
    return (((x % nonZero(y)) + y) % y) | 0;
  }

  @java('public static int floorMod(long x, int y)')
  static floorModLongByInt(x: bigint, y: number): number {
    return Number(JavaMath.floorModLong(x, BigInt(y)));
  }

  @java('public static long floorMod(long x, long y)')
  static floorModLong(x: bigint, y: bigint): bigint {
    return ((x % nonZero(y)) + y) % y;
  }

  @java('public static int addExact(int x, int y)')
  static addExactInt(x: number, y: number): number {
    return exactInt(x + y);
  }

  @java('public static long addExact(long x, long y)')
  static addExactLong(x: bigint, y: bigint): bigint {
    return exactLong(x + y);
  }

  @java('public static int subtractExact(int x, int y)')
  static subtractExactInt(x: number, y: number): number {
    return exactInt(x - y);
  }

  @java('public static long subtractExact(long x, long y)')
  static subtractExactLong(x: bigint, y: bigint): bigint {
    return exactLong(x - y);
  }

  @java('public static int multiplyExact(int x, int y)')
  static multiplyExactInt(x: number, y: number): number {
    return exactInt(x * y);
  }

  @java('public static long multiplyExact(long x, long y)')
  static multiplyExactLong(x: bigint, y: bigint): bigint {
    return exactLong(x * y);
  }

  @java('public static int incrementExact(int a)')
  static incrementExactInt(a: number): number {
    return exactInt(a + 1);
  }

  @java('public static long incrementExact(long a)')
  static incrementExactLong(a: bigint): bigint {
    return exactLong(a + 1n);
  }

  @java('public static int decrementExact(int a)')
  static decrementExactInt(a: number): number {
    return exactInt(a - 1);
  }

  @java('public static long decrementExact(long a)')
  static decrementExactLong(a: bigint): bigint {
    return exactLong(a - 1n);
  }

  @java('public static int negateExact(int a)')
  static negateExactInt(a: number): number {
    return exactInt(-a);
  }

  @java('public static long negateExact(long a)')
  static negateExactLong(a: bigint): bigint {
    return exactLong(-a);
  }

  @java('public static int toIntExact(long value)')
  static toIntExact(value: bigint): number {
    return exactInt(Number(value));
  }
}

function nonZero<Whole extends number | bigint>(divisor: Whole): Whole {
  if (!divisor) throw new ArithmeticException('divide by zero');
  return divisor;
}

function exactInt(value: number): number {
  if (value !== (value | 0)) throw new ArithmeticException('integer overflow');
  return value | 0;
}

function exactLong(value: bigint): bigint {
  if (value !== wrapLong(value)) throw new ArithmeticException('long overflow');
  return value;
}
