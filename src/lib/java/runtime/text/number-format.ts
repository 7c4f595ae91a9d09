import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMinusSign } from '../lang/floating-bits';
import { doubleDigits, scaledDigits, type DecimalDigits } from '../lang/floating-text';
import { isInstanceNamed } from '../lang/late-binding';
import { Long } from '../lang/long';
import { JavaNumber } from '../lang/number';
import type { BigDecimal } from '../math/big-decimal';
import type { BigInteger } from '../math/big-integer';
import { exactDecimal } from '../math/decimal';
import { RoundingMode } from '../math/rounding-mode';
import { Format } from './base-format';
import { DecimalFormatSymbols } from './decimal-format-symbols';
import { roundDigits } from './digits';
import { Locale } from './locale';
import { customsOf } from './money-customs';
import { layOutPlain, layOutScientific } from './number-layout';
import { parseNumberPattern } from './number-pattern';
import { readNumber } from './number-reader';
import { ParseException } from './parse-exception';

const USUAL_PATTERN = '#,##0.###';

@javaClass('public abstract class java.text.NumberFormat extends Format')
export abstract class NumberFormat extends Format {
  protected symbols = new DecimalFormatSymbols(Locale.US);
  protected pattern = parseNumberPattern(USUAL_PATTERN, () => '');
  private roundingMode = RoundingMode.HALF_EVEN;
  private parsesWholeOnly = false;

  @java('public static final NumberFormat getInstance()')
  static getInstance(): NumberFormat {
    return NumberFormat.getInstanceInLocale(Locale.getDefault());
  }

  @java('public static NumberFormat getInstance(Locale locale)')
  static getInstanceInLocale(locale: Locale): NumberFormat {
    return DecimalFormat.of(USUAL_PATTERN, locale);
  }

  @java('public static final NumberFormat getNumberInstance()')
  static getNumberInstance(): NumberFormat {
    return NumberFormat.getNumberInstanceInLocale(Locale.getDefault());
  }

  @java('public static NumberFormat getNumberInstance(Locale locale)')
  static getNumberInstanceInLocale(locale: Locale): NumberFormat {
    return NumberFormat.getInstanceInLocale(locale);
  }

  @java('public static final NumberFormat getIntegerInstance()')
  static getIntegerInstance(): NumberFormat {
    return NumberFormat.getIntegerInstanceInLocale(Locale.getDefault());
  }

  @java('public static NumberFormat getIntegerInstance(Locale locale)')
  static getIntegerInstanceInLocale(locale: Locale): NumberFormat {
    const format = DecimalFormat.of('#,##0', locale);
    format.setParseIntegerOnly(true);
    return format;
  }

  @java('public static final NumberFormat getCurrencyInstance()')
  static getCurrencyInstance(): NumberFormat {
    return NumberFormat.getCurrencyInstanceInLocale(Locale.getDefault());
  }

  @java('public static NumberFormat getCurrencyInstance(Locale locale)')
  static getCurrencyInstanceInLocale(locale: Locale): NumberFormat {
    return DecimalFormat.of(customsOf(locale).currencyPattern, locale);
  }

  @java('public static final NumberFormat getPercentInstance()')
  static getPercentInstance(): NumberFormat {
    return NumberFormat.getPercentInstanceInLocale(Locale.getDefault());
  }

  @java('public static NumberFormat getPercentInstance(Locale locale)')
  static getPercentInstanceInLocale(locale: Locale): NumberFormat {
    return DecimalFormat.of(customsOf(locale).percentPattern, locale);
  }

  @java('public final String format(double number)')
  formatDouble(number: number): string {
    if (Number.isNaN(number)) return 'NaN';
    const scaled = number * this.pattern.multiplier;
    if (!Number.isFinite(scaled)) return this.withAffixes('∞', scaled < 0);
    const { unscaled, places } = exactDecimal(scaled);
    return this.write(doubleDigits(scaled), hasMinusSign(scaled), scaledDigits(unscaled, places));
  }

  @java('public final String format(long number)')
  formatLong(number: bigint): string {
    return this.formatDecimal(number, 0);
  }

  formatObject(value: Reference): string {
    if (isInstanceNamed<BigDecimal>(value, 'java.math.BigDecimal'))
      return this.formatDecimal(value.unscaled, value.places);
    if (value instanceof Long || isInstanceNamed<BigInteger>(value, 'java.math.BigInteger'))
      return this.formatLong(value.value);
    if (value instanceof JavaNumber) return this.formatDouble(value.doubleValue());
    throw new IllegalArgumentException('Cannot format given Object as a Number');
  }

  @java('public Number parse(String source) throws ParseException')
  parse(source: string | null): JavaNumber {
    const number = readNumber(requireNonNull(source), this.pattern, this.symbols.separators, this.parsesWholeOnly);
    if (!number) throw new ParseException(`Unparseable number: "${source}"`);
    return number;
  }

  @java('public void setParseIntegerOnly(boolean value)')
  setParseIntegerOnly(value: boolean): void {
    this.parsesWholeOnly = value;
  }

  @java('public int getMinimumIntegerDigits()')
  getMinimumIntegerDigits(): number {
    return this.pattern.minimumIntegerDigits;
  }

  @java('public void setMinimumIntegerDigits(int count)')
  setMinimumIntegerDigits(count: number): void {
    this.pattern.minimumIntegerDigits = Math.max(0, count);
    this.pattern.maximumIntegerDigits = Math.max(this.pattern.maximumIntegerDigits, this.pattern.minimumIntegerDigits);
  }

  @java('public int getMaximumIntegerDigits()')
  getMaximumIntegerDigits(): number {
    return this.pattern.maximumIntegerDigits;
  }

  @java('public void setMaximumIntegerDigits(int count)')
  setMaximumIntegerDigits(count: number): void {
    this.pattern.maximumIntegerDigits = Math.max(0, count);
    this.pattern.minimumIntegerDigits = Math.min(this.pattern.minimumIntegerDigits, this.pattern.maximumIntegerDigits);
  }

  @java('public int getMinimumFractionDigits()')
  getMinimumFractionDigits(): number {
    return this.pattern.minimumFractionDigits;
  }

  @java('public void setMinimumFractionDigits(int count)')
  setMinimumFractionDigits(count: number): void {
    this.pattern.minimumFractionDigits = Math.max(0, count);
    this.pattern.maximumFractionDigits = Math.max(
      this.pattern.maximumFractionDigits,
      this.pattern.minimumFractionDigits,
    );
  }

  @java('public int getMaximumFractionDigits()')
  getMaximumFractionDigits(): number {
    return this.pattern.maximumFractionDigits;
  }

  @java('public void setMaximumFractionDigits(int count)')
  setMaximumFractionDigits(count: number): void {
    this.pattern.maximumFractionDigits = Math.max(0, count);
    this.pattern.minimumFractionDigits = Math.min(
      this.pattern.minimumFractionDigits,
      this.pattern.maximumFractionDigits,
    );
  }

  @java('public boolean isGroupingUsed()')
  isGroupingUsed(): boolean {
    return this.pattern.isGroupingUsed;
  }

  @java('public void setGroupingUsed(boolean used)')
  setGroupingUsed(used: boolean): void {
    this.pattern.isGroupingUsed = used;
  }

  @java('public RoundingMode getRoundingMode()')
  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  @java('public void setRoundingMode(RoundingMode roundingMode)')
  setRoundingMode(roundingMode: RoundingMode | null): void {
    this.roundingMode = requireNonNull(roundingMode);
  }

  private formatDecimal(unscaled: bigint, places: number): string {
    return this.write(scaledDigits(unscaled * BigInt(this.pattern.multiplier), places), unscaled < 0n);
  }

  /** Unlike String.format, it rounds a double by its exact value, so 0.15 becomes 0.1. */
  private write(shown: DecimalDigits, isNegative: boolean, exact = shown): string {
    const { pattern, symbols } = this;
    const round = (places: number): DecimalDigits => {
      const mayBeHalfway = shown.digits.length - shown.point === places + 1;
      return roundDigits(mayBeHalfway ? exact : shown, places, this.roundingMode, isNegative);
    };
    const digits =
      pattern.exponentDigits > 0
        ? layOutScientific(round, shown.point, pattern, symbols.separators)
        : layOutPlain(round, pattern, symbols.separators);
    return this.withAffixes(digits, isNegative);
  }

  private withAffixes(digits: string, isNegative: boolean): string {
    const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = this.pattern;
    return isNegative ? negativePrefix + digits + negativeSuffix : positivePrefix + digits + positiveSuffix;
  }
}

@javaClass('public class java.text.DecimalFormat extends NumberFormat')
export class DecimalFormat extends NumberFormat {
  static of(pattern: string, locale: Locale): DecimalFormat {
    const format = new DecimalFormat();
    format.initWithSymbols(pattern, new DecimalFormatSymbols(locale));
    return format;
  }

  @java('public DecimalFormat()')
  init(): void {
    this.initWithPattern(USUAL_PATTERN);
  }

  @java('public DecimalFormat(String pattern)')
  initWithPattern(pattern: string | null): void {
    this.initWithSymbols(pattern, new DecimalFormatSymbols());
  }

  @java('public DecimalFormat(String pattern, DecimalFormatSymbols symbols)')
  initWithSymbols(pattern: string | null, symbols: DecimalFormatSymbols): void {
    this.setDecimalFormatSymbols(symbols);
    this.applyPattern(pattern);
  }

  @java('public void applyPattern(String pattern)')
  applyPattern(pattern: string | null): void {
    this.pattern = parseNumberPattern(requireNonNull(pattern), () => customsOf(this.symbols.locale).currencySymbol);
  }

  @java('public DecimalFormatSymbols getDecimalFormatSymbols()')
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone();
  }

  @java('public void setDecimalFormatSymbols(DecimalFormatSymbols symbols)')
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols.clone();
  }

  @java('public void setGroupingSize(int size)')
  setGroupingSize(size: number): void {
    this.pattern.groupingSize = size;
  }

  @java('public void setDecimalSeparatorAlwaysShown(boolean shown)')
  setDecimalSeparatorAlwaysShown(shown: boolean): void {
    this.pattern.isPointAlwaysShown = shown;
  }

  @java('public void setPositivePrefix(String prefix)')
  setPositivePrefix(prefix: string): void {
    this.pattern.positivePrefix = prefix;
  }

  @java('public void setPositiveSuffix(String suffix)')
  setPositiveSuffix(suffix: string): void {
    this.pattern.positiveSuffix = suffix;
  }

  @java('public void setNegativePrefix(String prefix)')
  setNegativePrefix(prefix: string): void {
    this.pattern.negativePrefix = prefix;
  }

  @java('public void setNegativeSuffix(String suffix)')
  setNegativeSuffix(suffix: string): void {
    this.pattern.negativeSuffix = suffix;
  }
}
