import { checkArrayStore } from '../core/arrays';
import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { currentMachine, spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { elementTypeOf, isJavaArray, isSubtype, readableName, runtimeTypeOf } from '../core/types';
import type { JavaArray, Reference } from '../core/values';
import { standardStream } from '../io/print-stream';
import { readClock } from '../threads/clock-polling';
import { ProgramExit } from '../threads/exit';
import { ArrayIndexOutOfBoundsException, ArrayStoreException } from './exceptions';
import { hashCode, identityHashCode, JavaObject } from './object';

const NANOS_PER_MILLISECOND = 1_000_000;
const PROPERTIES = new Map([
  ['line.separator', '\n'],
  ['file.separator', '/'],
  ['path.separator', ':'],
]);

@javaClass('public final class java.lang.System')
export class System extends JavaObject {
  @java('public static final PrintStream out') static readonly out = standardStream('out');
  @java('public static final PrintStream err') static readonly err = standardStream('err');

  @java('public static long currentTimeMillis()')
  static currentTimeMillis(): bigint {
    return BigInt(Math.floor(currentMachine().host.currentTimeMillis()));
  }

  @java('public static long nanoTime()')
  static nanoTime(): bigint {
    return BigInt(Math.floor(readClock() * NANOS_PER_MILLISECOND));
  }

  @java('public static String lineSeparator()')
  static lineSeparator(): string {
    return '\n';
  }

  @java('public static String getProperty(String key)')
  static getProperty(key: string | null): string {
    return PROPERTIES.get(requireNonNull(key, "key can't be null")) ?? notSimulated(`System.getProperty("${key}")`);
  }

  @java('public static int identityHashCode(Object object)')
  static identityHashCode(object: Reference): number {
    return object === null || typeof object === 'string' ? hashCode(object) : identityHashCode(object);
  }

  /** Only ever a hint, which Java may ignore. */
  @java('public static void gc()')
  static gc(): void {}

  @java('public static void exit(int status)')
  static exit(_status: number): void {
    throw new ProgramExit();
  }

  @java('public static void arraycopy(Object src, int srcPos, Object dest, int destPos, int length)')
  static arraycopy(src: Reference, srcPos: number, dest: Reference, destPos: number, length: number): void {
    const source = asArray(requireNonNull(src, 'src == null'), 'source');
    const target = asArray(requireNonNull(dest, 'dst == null'), 'destination');
    if (Math.min(srcPos, destPos, length) < 0 || srcPos + length > source.length || destPos + length > target.length) {
      throw new ArrayIndexOutOfBoundsException(
        `src.length=${source.length} srcPos=${srcPos} dst.length=${target.length} dstPos=${destPos} length=${length}`,
      );
    }
    spendFuel(length);
    if (source === target) target.copyWithin(destPos, srcPos, srcPos + length);
    else copyBetween(source, srcPos, target, destPos, length);
  }
}

function asArray(value: NonNullable<Reference>, role: string): JavaArray {
  if (isJavaArray(value)) return value;
  throw new ArrayStoreException(`${role} of type ${readableName(runtimeTypeOf(value))} is not an array`);
}

function copyBetween(source: JavaArray, from: number, target: JavaArray, to: number, length: number): void {
  const [sourceType, targetType] = [source, target].map(elementTypeOf);
  const alwaysFits = isSubtype(sourceType, targetType);
  if (!alwaysFits && (typeof sourceType === 'string' || typeof targetType === 'string')) {
    throw new ArrayStoreException(
      `Incompatible types: src=${readableName(sourceType)}[], dst=${readableName(targetType)}[]`,
    );
  }
  const slots = target as unknown[];
  for (let index = 0; index < length; index++) {
    const element = source[from + index];
    slots[to + index] = alwaysFits ? element : checkArrayStore(slots, element as Reference);
  }
}
