import { java, javaClass } from '../core/declare';
import { requireString } from '../lang/string-operations';
import { JavaObject } from '../lang/object';
import { NoSuchElementException } from '../util/exceptions';

interface Token {
  readonly start: number;
  readonly end: number;
}

@javaClass('public class java.util.StringTokenizer implements Enumeration<Object>')
export class StringTokenizer extends JavaObject {
  private text = '';
  private delimiters = ' \t\n\r\f';
  private returnsDelimiters = false;
  private position = 0;

  @java('public StringTokenizer(String text)')
  init(text: string | null): void {
    this.text = requireString(text);
  }

  @java('public StringTokenizer(String text, String delimiters)')
  initWithDelimiters(text: string | null, delimiters: string): void {
    this.initReturningDelimiters(text, delimiters, false);
  }

  @java('public StringTokenizer(String text, String delimiters, boolean returnDelimiters)')
  initReturningDelimiters(text: string | null, delimiters: string, returnDelimiters: boolean): void {
    this.init(text);
    this.delimiters = delimiters;
    this.returnsDelimiters = returnDelimiters;
  }

  @java('public boolean hasMoreTokens()')
  hasMoreTokens(): boolean {
    return this.tokenFrom(this.position) !== undefined;
  }

  @java('public String nextToken()')
  nextToken(): string {
    const token = this.tokenFrom(this.position);
    if (!token) throw new NoSuchElementException();
    this.position = token.end;
    return this.text.slice(token.start, token.end);
  }

  @java('public String nextToken(String delimiters)')
  nextTokenUpTo(delimiters: string): string {
    this.delimiters = delimiters;
    return this.nextToken();
  }

  @java('public int countTokens()')
  countTokens(): number {
    let count = 0;
    for (let token = this.tokenFrom(this.position); token; token = this.tokenFrom(token.end)) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }

  private tokenFrom(position: number): Token | undefined {
    const { text, delimiters } = this;
    let start = position;
    while (!this.returnsDelimiters && start < text.length && delimiters.includes(text[start])) start++;
    if (start >= text.length) return undefined;
    let end = start;
    while (end < text.length && !delimiters.includes(text[end])) end++;
    return { start, end: Math.max(end, start + 1) };
  }
}
