// The expected values are JDK 17's.
import { expect, it } from 'vitest';
import { Double } from '../../../src/lib/java/runtime/lang/double';
import { Integer } from '../../../src/lib/java/runtime/lang/integer';
import { formatString } from '../../../src/lib/java/runtime/text/format';
import { Locale } from '../../../src/lib/java/runtime/text/locale';
import { DecimalFormat, NumberFormat } from '../../../src/lib/java/runtime/text/number-format';
import { shown } from './support';

it.each([
  ['%g', -0.001, '-0.00100000'],
  ['%#.0f', 1.0e-5, '0.'],
  ['%.20f', -1234567.891, '-1234567.89100000000000000000'],
  ['%s', 0.0, '0.0'],
  ['%-9.1f|', 0.15, '0.2      |'],
  ['%f', 12345.0, '12345.000000'],
  ['%,012.2f', 0.35, '000000000.35'],
  ['%(,.2f', 12345.0, '12,345.00'],
  ['%+010.1f', 0.15, '+0000000.2'],
  ['%e', 0.005, '5.000000e-03'],
  ['%,.2f', 0.0, '0.00'],
  ['%b', -1234567.891, 'true'],
  ['%d', 1.0e-5, 'IllegalFormatConversionException: d != java.lang.Double'],
  ['%.2E', 0.35, '3.50E-01'],
  ['%.3g', 0.15, '0.150'],
  ['%.0f', 99.995, '100'],
])('formats a double by %j', (format, value, expected) => {
  expect(shown(() => formatString(format, [new Double(value)]))).toBe(expected);
});

it.each([
  ['%5d', 65, '   65'],
  ['%o', 65, '101'],
  ['%2$d', 7, "MissingFormatArgumentException: Format specifier '%2$d'"],
  ['%05s', 7, 'FormatFlagsConversionMismatchException: Conversion = s, Flags = 0'],
  ['%0d', 1234567, 'MissingFormatWidthException: %0d'],
  ['%-05d', 1234567, "IllegalFormatFlagsException: Flags = '-0'"],
  ['%10.3s', 7, '         7'],
  ['%x', 0, '0'],
  ['%,x', 65, 'FormatFlagsConversionMismatchException: Conversion = x, Flags = ,'],
  ['%h', 0, '0'],
  ['%d', 1234567, '1234567'],
  ['%#d', 65, 'FormatFlagsConversionMismatchException: Conversion = d, Flags = #'],
  ['%i', 65, "UnknownFormatConversionException: Conversion = 'i'"],
  ['%-d', 0, 'MissingFormatWidthException: %-d'],
  ['%05d', 65, '00065'],
  ['%+x', -42, 'FormatFlagsConversionMismatchException: Conversion = x, Flags = +'],
  ['%n', 0, '\n'],
  ['%#s', -42, 'FormatFlagsConversionMismatchException: Conversion = s, Flags = #'],
  ['%q', -42, "UnknownFormatConversionException: Conversion = 'q'"],
  ['%-5d|', 65, '65   |'],
  ['%c', 1234567, 'IllegalFormatCodePointException: Code point = 0x12d687'],
  ['%,08d', 0, '00000000'],
  ['%.2d', 0, 'IllegalFormatPrecisionException: 2'],
  ['%#X', 7, '0X7'],
  ['%--5d', 1234567, "DuplicateFormatFlagsException: Flags = '-'"],
  ['%,d', 1234567, '1,234,567'],
  ['%+d', 0, '+0'],
  ['%', 1234567, "UnknownFormatConversionException: Conversion = '%'"],
  ['%S', 7, '7'],
  ['%(d', -42, '(42)'],
  ['%1$d%<d', -42, '-42-42'],
  ['%5%', 7, '    %'],
  ['%f', 7, 'IllegalFormatConversionException: f != java.lang.Integer'],
])('formats an int by %j', (format, value, expected) => {
  expect(shown(() => formatString(format, [new Integer(value)]))).toBe(expected);
});

it.each([
  ['#.', 1.23456789e8, '123456789.'],
  ['#%', 0.05, '5%'],
  ['#,###.00#', 0.05, '.05'],
  ['0.#', 1.23456789e8, '123456789'],
  ['#.#', -0.001, '-0'],
  ['$#,##0.00;($#)', 0.35, '$0.35'],
  ['0.###E00', 1.0e21, '1E21'],
  ['0km', 0.29, '0km'],
  ['0.0.0', -0.001, 'IllegalArgumentException: Multiple decimal separators in pattern "0.0.0"'],
  ['#.00', -0.0, '-.00'],
  ['#.#0', 1.005, 'IllegalArgumentException: Malformed pattern "#.#0"'],
  ['##0.#E0', 0.005, '5E-3'],
  ['¤0.00', 0.5, '$0.50'],
  ['0#', -1234567.891, 'IllegalArgumentException: Malformed pattern "0#"'],
  ['#,###.##', 1.2345e-4, '0'],
  ['0.00E0', 0.0, '0.00E0'],
  ['0.00', 999.9999, '1000.00'],
  ['#,##0.00', 0.25, '0.25'],
  ['#.##', 1.23456789e8, '123456789'],
  ['.##', -0.001, '-.0'],
  ['#,##,###', 0.15, '0'],
  ['000', 0.29, '000'],
  ['0', 1.0e21, '1000000000000000000000'],
  ["'#'#", 1.0e-5, '#0'],
  ['##.0', 0.05, '.1'],
  ['#', 0.0, '0'],
  ['0.0%', 1.2345e-4, '0.0%'],
])('writes a number by the pattern %s', (pattern, value, expected) => {
  expect(shown(() => DecimalFormat.of(pattern, Locale.US).formatDouble(value))).toBe(expected);
});

it.each([
  ['en-CA', '-$1,234.5026%'],
  ['en-US', '-$1,234.5026%'],
  ['fr-FR', '-1 234,50 €26 %'],
  ['en-GB', '-£1,234.5026%'],
  ['it-IT', '-1.234,50 €26%'],
  ['en', '-¤1,234.5026%'],
  ['de-DE', '-1.234,50 €26 %'],
])('writes money and percentages for %s', (tag, expected) => {
  expect(
    shown(() => {
      const locale = Locale.forLanguageTag(tag);
      const money = NumberFormat.getCurrencyInstanceInLocale(locale).formatDouble(-1234.5);
      return money + NumberFormat.getPercentInstanceInLocale(locale).formatDouble(0.256);
    }),
  ).toBe(expected);
});

it('says that a locale is not simulated rather than guess', () => {
  expect(() => shown(() => formatString('%d', [new Integer(1)], new Locale('ar')))).toThrow(/locale ar/);
});
