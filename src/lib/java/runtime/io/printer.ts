import { java } from '../core/declare';
import type { Char, Reference } from '../core/values';
import { doubleToString, floatToString } from '../lang/floating-text';
import { stringOf, type JavaObject } from '../lang/object';
import { fromChars } from '../lang/string-operations';
import { formatPieces } from '../text/format';
import type { Locale } from '../text/locale';

interface Output extends JavaObject {
  emit(text: string): void;
}

/** Extends a class with the methods that PrintStream and PrintWriter both have, though they share no supertype. */
export function withPrintMethods<Base extends new () => Output>(name: string, base: Base): Base {
  class Printer extends (base as new () => Output) {
    @java('public void print(String value)')
    printString(value: string | null): void {
      this.emit(stringOf(value));
    }

    @java('public void print(Object value)')
    printObject(value: Reference): void {
      this.emit(stringOf(value));
    }

    @java('public void print(boolean value)')
    printBoolean(value: boolean): void {
      this.emit(String(value));
    }

    @java('public void print(char value)')
    printChar(value: Char): void {
      this.emit(String.fromCharCode(value));
    }

    @java('public void print(int value)')
    printInt(value: number): void {
      this.emit(String(value));
    }

    @java('public void print(long value)')
    printLong(value: bigint): void {
      this.emit(String(value));
    }

    @java('public void print(float value)')
    printFloat(value: number): void {
      this.emit(floatToString(value));
    }

    @java('public void print(double value)')
    printDouble(value: number): void {
      this.emit(doubleToString(value));
    }

    @java('public void print(char[] value)')
    printChars(value: Uint16Array): void {
      this.emit(fromChars(value));
    }

    @java('public void println(String value)')
    printlnString(value: string | null): void {
      this.emit(`${stringOf(value)}\n`);
    }

    @java('public void println(Object value)')
    printlnObject(value: Reference): void {
      this.emit(`${stringOf(value)}\n`);
    }

    @java('public void println(boolean value)')
    printlnBoolean(value: boolean): void {
      this.emit(`${value}\n`);
    }

    @java('public void println(char value)')
    printlnChar(value: Char): void {
      this.emit(`${String.fromCharCode(value)}\n`);
    }

    @java('public void println(int value)')
    printlnInt(value: number): void {
      this.emit(`${value}\n`);
    }

    @java('public void println(long value)')
    printlnLong(value: bigint): void {
      this.emit(`${value}\n`);
    }

    @java('public void println(float value)')
    printlnFloat(value: number): void {
      this.emit(`${floatToString(value)}\n`);
    }

    @java('public void println(double value)')
    printlnDouble(value: number): void {
      this.emit(`${doubleToString(value)}\n`);
    }

    @java('public void println(char[] value)')
    printlnChars(value: Uint16Array): void {
      this.emit(`${fromChars(value)}\n`);
    }

    @java('public void println()')
    println(): void {
      this.emit('\n');
    }

    @java(`public ${name} printf(String format, Object... args)`)
    printf(format: string | null, args: Reference[] | null): this {
      return this.formatInLocale(null, format, args);
    }

    @java(`public ${name} printf(Locale locale, String format, Object... args)`)
    printfInLocale(locale: Locale | null, format: string | null, args: Reference[] | null): this {
      return this.formatInLocale(locale, format, args);
    }

    @java(`public ${name} format(String format, Object... args)`)
    format(format: string | null, args: Reference[] | null): this {
      return this.formatInLocale(null, format, args);
    }

    @java(`public ${name} format(Locale locale, String format, Object... args)`)
    formatInLocale(locale: Locale | null, format: string | null, args: Reference[] | null): this {
      formatPieces(format, args, locale, (piece) => this.emit(piece));
      return this;
    }

    @java(`public ${name} append(CharSequence text)`)
    append(text: Reference): this {
      this.emit(stringOf(text));
      return this;
    }

    @java(`public ${name} append(char character)`)
    appendChar(character: Char): this {
      return this.append(String.fromCharCode(character));
    }
  }
  return Printer as unknown as Base;
}
