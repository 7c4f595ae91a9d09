import { constant, java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { RoundingMode } from './rounding-mode';

@javaClass('public final class java.math.MathContext implements Serializable')
export class MathContext extends JavaObject {
  @constant static readonly UNLIMITED = new MathContext();
  @constant static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  @constant static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  @constant static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    private precision = 0,
    private roundingMode = RoundingMode.HALF_UP,
  ) {
    super();
  }

  @java('public MathContext(int precision)')
  init(precision: number): void {
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
    this.precision = precision;
  }

  @java('public MathContext(int precision, RoundingMode roundingMode)')
  initWithMode(precision: number, roundingMode: RoundingMode | null): void {
    this.init(precision);
    this.roundingMode = requireNonNull(roundingMode, 'null RoundingMode');
  }

  @java('public int getPrecision()')
  getPrecision(): number {
    return this.precision;
  }

  @java('public RoundingMode getRoundingMode()')
  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode}`;
  }
}
