// Reads a format string, and refuses the mistakes that show without looking at the arguments.
import * as exceptions from './format-exceptions';

export interface Specifier {
  /** As it is quoted in messages. */
  readonly text: string;
  /** Counted from 1, if it is given. */
  readonly argumentNumber: number | undefined;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
  /** The letter after `%t`. */
  readonly dateField: string | undefined;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])/y;
const FLAG_ORDER = [...'-#+ 0,(<'];

/** For each conversion, the flags that it never takes. */
const REFUSED_FLAGS: Record<string, string> = {
  b: '#+ 0,(',
  h: '#+ 0,(',
  s: '+ 0,(#',
  c: '#+ 0,(',
  t: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: '(,',
  n: '',
  '%': '',
};

export function parseFormat(format: string): (string | Specifier)[] {
  const pieces: (string | Specifier)[] = [];
  let position = 0;
  for (let start = format.indexOf('%'); start >= 0; start = format.indexOf('%', position)) {
    SPECIFIER.lastIndex = start;
    const match = SPECIFIER.exec(format);
    if (!match) throw unknownConversion(format[start + 1] ?? '%');
    pieces.push(format.slice(position, start), checked(toSpecifier(match)));
    position = start + match[0].length;
  }
  return [...pieces, format.slice(position)];
}

export function refuseFlags({ flags, conversion, dateField }: Specifier, refused: string): void {
  const flag = [...refused].find((candidate) => flags.includes(candidate));
  if (flag === undefined) return;
  throw new exceptions.FormatFlagsConversionMismatchException(
    `Conversion = ${dateField ?? conversion}, Flags = ${flag}`,
  );
}

function toSpecifier([text, argument, flags, width, precision, datePrefix, letter]: RegExpExecArray): Specifier {
  const repeated = /(.).*\1/.exec(flags);
  if (repeated) throw new exceptions.DuplicateFormatFlagsException(`Flags = '${repeated[1]}'`);
  const isKnown = datePrefix ? /[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]/ : /[bBhHsScCdoxXeEfgGaAn%]/;
  if (!isKnown.test(letter)) throw unknownConversion(datePrefix ? `t${letter}` : letter);
  const conversion = datePrefix ?? letter;
  return {
    text,
    argumentNumber: optionalNumber(argument),
    flags: flags && FLAG_ORDER.filter((flag) => flags.includes(flag)).join(''),
    width: optionalNumber(width),
    precision: optionalNumber(precision),
    conversion: conversion.toLowerCase(),
    isUpperCase: conversion !== conversion.toLowerCase(),
    dateField: datePrefix && letter,
  };
}

function checked(specifier: Specifier): Specifier {
  const { text, flags, width, precision, conversion } = specifier;
  const isNumeric = 'doxefga'.includes(conversion);
  if (conversion === 'n' && width !== undefined) throw new exceptions.IllegalFormatWidthException(String(width));
  const needsWidth = flags.includes('-') || (isNumeric && flags.includes('0'));
  if (needsWidth && width === undefined) throw new exceptions.MissingFormatWidthException(text);
  if ((isNumeric && /\+ |-.*0/.test(flags)) || ('n%'.includes(conversion) && /[^-]/.test(flags))) {
    throw new exceptions.IllegalFormatFlagsException(`Flags = '${flags}'`);
  }
  if (precision !== undefined && 'doxctn%'.includes(conversion)) {
    throw new exceptions.IllegalFormatPrecisionException(String(precision));
  }
  if (flags !== '') refuseFlags(specifier, REFUSED_FLAGS[conversion]);
  return specifier;
}

function optionalNumber(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

function unknownConversion(conversion: string): exceptions.UnknownFormatConversionException {
  return new exceptions.UnknownFormatConversionException(`Conversion = '${conversion}'`);
}
