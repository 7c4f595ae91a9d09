// The patterns of DecimalFormat.
import { IllegalArgumentException } from '../lang/exceptions';
import { MAX_INT } from '../lang/narrowing';

export interface NumberPattern {
  positivePrefix: string;
  positiveSuffix: string;
  negativePrefix: string;
  negativeSuffix: string;
  minimumIntegerDigits: number;
  maximumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  /** Zero unless it is scientific. */
  exponentDigits: number;
  groupingSize: number;
  isGroupingUsed: boolean;
  isPointAlwaysShown: boolean;
  multiplier: number;
}

const AFFIX = "(?:'[^']*'|[^'#0,.;])*";
const SUBPATTERN = `(${AFFIX})([#0,.]*)(?:E(0+))?((?:'[^']*'|[^';])*)`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

export function parseNumberPattern(pattern: string, currencySymbol: () => string): NumberPattern {
  const malformed = (complaint = 'Malformed pattern'): never => {
    throw new IllegalArgumentException(`${complaint} "${pattern}"`);
  };
  const [, prefix, leading, exponent = '', rest, negativePrefix, , , negativeRest] =
    PATTERN.exec(pattern) ?? malformed();
  // Digits and separators count as part of the number even where they stand in the suffix.
  const number = leading + unquoted(rest).replace(/[^#0,.]/g, '');
  const [whole, fraction = '', extra] = number.split('.');
  if (extra !== undefined) malformed('Multiple decimal separators in pattern');
  if (/0[^#]*#.*0/.test(number)) malformed("Unexpected '0' in pattern");
  if (/0.*#/.test(whole)) malformed();
  if (/#0|,/.test(fraction) || whole.endsWith(',')) malformed();

  const text = (affix: string): string => affixText(affix, currencySymbol);
  const hasNegativeForm = negativePrefix !== undefined && (negativePrefix !== prefix || negativeRest !== rest);
  const wholeDigits = whole.replaceAll(',', '');
  const impliesZero = !number.includes('0') && number.includes('.');
  return {
    positivePrefix: text(prefix),
    positiveSuffix: text(rest),
    negativePrefix: hasNegativeForm ? text(negativePrefix) : `-${text(prefix)}`,
    negativeSuffix: text(hasNegativeForm ? negativeRest : rest),
    minimumIntegerDigits: impliesZero && whole !== '' ? 1 : countZeros(whole),
    maximumIntegerDigits: exponent === '' ? MAX_INT : wholeDigits.length,
    minimumFractionDigits: impliesZero && whole === '' ? 1 : countZeros(fraction),
    maximumFractionDigits: pattern === '' ? MAX_INT : fraction.length,
    exponentDigits: exponent.length,
    groupingSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    isGroupingUsed: whole.includes(','),
    isPointAlwaysShown: number.endsWith('.') || number.startsWith('.'),
    multiplier: multiplierOf(unquoted(prefix + rest)),
  };
}

function countZeros(digits: string): number {
  return digits.replace(/[^0]/g, '').length;
}

function unquoted(affix: string): string {
  return affix.replace(/'[^']*'/g, '');
}

function multiplierOf(symbols: string): number {
  if (symbols.includes('%')) return 100;
  return symbols.includes('‰') ? 1000 : 1;
}

function affixText(affix: string, currencySymbol: () => string): string {
  return affix.replace(/'((?:[^']|'')*)'|[¤#0,.]/g, (symbol, quoted?: string) => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    return symbol === '¤' ? currencySymbol() : '';
  });
}
