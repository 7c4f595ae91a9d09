// The expected values are JDK 17's.
import { expect, it } from 'vitest';
import { Double } from '../../../src/lib/java/runtime/lang/double';
import { doubleToString, floatToString } from '../../../src/lib/java/runtime/lang/floating-text';
import { Integer } from '../../../src/lib/java/runtime/lang/integer';
import { JavaMath } from '../../../src/lib/java/runtime/lang/math';
import { BigDecimal } from '../../../src/lib/java/runtime/math/big-decimal';
import { MathContext } from '../../../src/lib/java/runtime/math/math-context';
import { shown } from './support';

function decimal(text: string): BigDecimal {
  const value = new BigDecimal();
  value.init(text);
  return value;
}

it.each([
  [996000000.0, '9.96E8'],
  [1.4487357121434271e44, '1.4487357121434271E44'],
  [-2.2141303573225908e157, '-2.2141303573225908E157'],
  [3823021371.5543795, '3.8230213715543795E9'],
  [-1.0168879769868649e108, '-1.0168879769868649E108'],
  [3.45e21, '3.45E21'],
  [4.6223057947978383e-225, '4.6223057947978383E-225'],
  [5.575186299632656e42, '5.575186299632656E42'],
  [2.0679515313825692e-25, '2.0679515313825692E-25'],
  [6.80564733841877e38, '6.805647338418769E38'],
  [7.89e-5, '7.89E-5'],
  [-4.9831070646718264e-225, '-4.9831070646718264E-225'],
  [9.860761315262648e-32, '9.860761315262648E-32'],
  [0.0304, '0.0304'],
  [Number.MIN_VALUE, '4.9E-324'],
  [-0, '-0.0'],
])('prints the double %d as %s', (value, expected) => {
  expect(shown(() => doubleToString(value))).toBe(expected);
});

it.each([
  [2 ** 31, '2.14748365E9'],
  [2 ** -149, '1.4E-45'],
  [1 / 3, '0.33333334'],
  [4.7, '4.7'],
])('prints the float %d as %s', (value, expected) => {
  expect(shown(() => floatToString(Math.fround(value)))).toBe(expected);
});

it.each([
  [9.0, -4, '1.5241579027587258E-4'],
  [1.13, 39, '117.5057979057673'],
  [1.7, 16, '4866.119187566685'],
  [1.75, 6, '28.722900390625'],
  [2.7, -5, '0.0069691719376256305'],
  [10, -5, '1.0E-5'],
])('raises %d to the power %d', (base, exponent, expected) => {
  expect(shown(() => doubleToString(JavaMath.pow(base, exponent)))).toBe(expected);
});

it.each([
  ['1,5', 'NumberFormatException: For input string: "1,5"'],
  [' 1', 'NumberFormatException: For input string: " 1"'],
  ['2147483648', 'NumberFormatException: For input string: "2147483648"'],
  ['1.5', 'NumberFormatException: For input string: "1.5"'],
  ['1e3', 'NumberFormatException: For input string: "1e3"'],
  ['1e', 'NumberFormatException: For input string: "1e"'],
  ['-', 'NumberFormatException: For input string: "-"'],
  ['', 'NumberFormatException: For input string: ""'],
  ['12', '12'],
  ['1E-9', 'NumberFormatException: For input string: "1E-9"'],
  ['1.2.3', 'NumberFormatException: For input string: "1.2.3"'],
  ['1.50', 'NumberFormatException: For input string: "1.50"'],
])('parses %j as an int', (text, expected) => {
  expect(shown(() => Integer.parseInt(text))).toBe(expected);
});

it.each([
  ['1.50', '1.5'],
  ['-2147483648', '-2.147483648E9'],
  ['+5', '5.0'],
  ['NaN', 'NaN'],
  ['1e', 'NumberFormatException: For input string: "1e"'],
  ['', 'NumberFormatException: empty String'],
  ['-', 'NumberFormatException: For input string: "-"'],
  ['2147483648', '2.147483648E9'],
  ['1E-9', '1.0E-9'],
  ['.', 'NumberFormatException: For input string: "."'],
  ['1f', '1.0'],
  ['12', '12.0'],
  ['1,5', 'NumberFormatException: For input string: "1,5"'],
  ['1e3', '1000.0'],
])('parses %j as a double', (text, expected) => {
  expect(shown(() => doubleToString(Double.parseDouble(text)))).toBe(expected);
});

it.each([
  ['1E+3', '0', 'ArithmeticException: Division by zero'],
  ['999.95', '3', 'ArithmeticException: Non-terminating decimal expansion; no exact representable decimal result.'],
  ['1E-8', '0.00', 'ArithmeticException: Division by zero'],
  ['999.95', '0.125', '7999.6'],
  ['1E-8', '1E-8', '1'],
  ['999.95', '40', '24.99875'],
  ['-2.50', '1E+3', '-0.00250'],
  ['-2.50', '1', '-2.50'],
  ['3', '999.95', 'ArithmeticException: Non-terminating decimal expansion; no exact representable decimal result.'],
  ['0', '-2.50', '0E+2'],
])('divides %s by %s exactly', (dividend, divisor, expected) => {
  expect(shown(() => decimal(dividend).divide(decimal(divisor)))).toBe(expected);
});

it.each([
  ['1E+3', '40', '25'],
  ['0.00', '40', '0.00'],
  ['0', '0.125', '0E+3'],
  ['-2.50', '-2.50', '1'],
  ['1E-8', '1E-8', '1'],
  ['3', '1', '3'],
  ['1', '0', 'ArithmeticException: Division by zero'],
  ['0.125', '1E+3', '0.000125'],
])('divides %s by %s to four digits', (dividend, divisor, expected) => {
  expect(shown(() => decimal(dividend).divideInContext(decimal(divisor), new MathContext(4)))).toBe(expected);
});
