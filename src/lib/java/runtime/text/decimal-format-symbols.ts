import { java, javaClass } from '../core/declare';
import type { Char } from '../core/values';
import { JavaObject } from '../lang/object';
import { Locale, type Separators } from './locale';

@javaClass('public class java.text.DecimalFormatSymbols implements Cloneable, Serializable')
export class DecimalFormatSymbols extends JavaObject {
  separators: Separators;

  constructor(public locale = Locale.getDefault()) {
    super();
    this.separators = locale.separators();
  }

  @java('public DecimalFormatSymbols()')
  init(): void {
    this.initWithLocale(Locale.getDefault());
  }

  @java('public DecimalFormatSymbols(Locale locale)')
  initWithLocale(locale: Locale): void {
    this.locale = locale;
    this.separators = locale.separators();
  }

  @java('public static final DecimalFormatSymbols getInstance()')
  static getInstance(): DecimalFormatSymbols {
    return new DecimalFormatSymbols();
  }

  @java('public static final DecimalFormatSymbols getInstance(Locale locale)')
  static getInstanceInLocale(locale: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  @java('public char getDecimalSeparator()')
  getDecimalSeparator(): Char {
    return this.separators.decimal.charCodeAt(0);
  }

  @java('public void setDecimalSeparator(char separator)')
  setDecimalSeparator(separator: Char): void {
    this.separators = { ...this.separators, decimal: String.fromCharCode(separator) };
  }

  @java('public char getGroupingSeparator()')
  getGroupingSeparator(): Char {
    return this.separators.grouping.charCodeAt(0);
  }

  @java('public void setGroupingSeparator(char separator)')
  setGroupingSeparator(separator: Char): void {
    this.separators = { ...this.separators, grouping: String.fromCharCode(separator) };
  }

  @java('public Object clone()')
  override clone(): DecimalFormatSymbols {
    return super.clone() as DecimalFormatSymbols;
  }
}
