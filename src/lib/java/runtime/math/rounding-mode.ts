import { constant, java, javaClass } from '../core/declare';
import type { ObjectArray } from '../core/values';
import { classOf } from '../lang/class';
import { Enum } from '../lang/enum';
import { ArithmeticException } from '../lang/exceptions';

@javaClass('public enum java.math.RoundingMode')
export class RoundingMode extends Enum {
  @constant static readonly UP = new RoundingMode('UP', 0);
  @constant static readonly DOWN = new RoundingMode('DOWN', 1);
  @constant static readonly CEILING = new RoundingMode('CEILING', 2);
  @constant static readonly FLOOR = new RoundingMode('FLOOR', 3);
  @constant static readonly HALF_UP = new RoundingMode('HALF_UP', 4);
  @constant static readonly HALF_DOWN = new RoundingMode('HALF_DOWN', 5);
  @constant static readonly HALF_EVEN = new RoundingMode('HALF_EVEN', 6);
  @constant static readonly UNNECESSARY = new RoundingMode('UNNECESSARY', 7);

  @java('public static RoundingMode[] values()')
  static values(): ObjectArray<Enum> {
    return classOf(RoundingMode).getEnumConstants()!;
  }

  @java('public static RoundingMode valueOf(String name)')
  static override valueOf(name: string | null): Enum {
    return Enum.constantOf(classOf(RoundingMode), name);
  }
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function divideRounding(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const truncated = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return truncated;
  const isNegative = dividend < 0n !== divisor < 0n;
  const beyondHalf = 2n * magnitudeOf(remainder) - magnitudeOf(divisor);
  if (!roundsAwayFromZero(mode, isNegative, beyondHalf, truncated % 2n !== 0n)) return truncated;
  return isNegative ? truncated - 1n : truncated + 1n;
}

function roundsAwayFromZero(mode: RoundingMode, isNegative: boolean, beyondHalf: bigint, isOdd: boolean): boolean {
  switch (mode.name()) {
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !isNegative;
    case 'FLOOR':
      return isNegative;
    case 'HALF_UP':
      return beyondHalf >= 0n;
    case 'HALF_DOWN':
      return beyondHalf > 0n;
    case 'HALF_EVEN':
      return beyondHalf > 0n || (beyondHalf === 0n && isOdd);
    default:
      throw new ArithmeticException('Rounding necessary');
  }
}
