import { java, javaClass } from '../core/declare';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import type { Pattern } from './pattern';

/** The last match of a pattern, if there was one. */
@javaClass('public abstract class java.util.regex.MatchResult')
export class MatchResult extends JavaObject {
  constructor(
    protected readonly owner: Pattern,
    protected found: { match: RegExpExecArray; expression: RegExp } | null = null,
  ) {
    super();
  }

  @java('public int groupCount()')
  groupCount(): number {
    return this.owner.expressions.groupCount;
  }

  @java('public String group()')
  group(): string {
    return this.match('No match found')[0];
  }

  @java('public String group(int group)')
  groupAt(group: number): string | null {
    const match = this.match('No match found');
    const key = this.keyOf(group);
    return group === 0 ? match[0] : (match.groups![key] ?? null);
  }

  @java('public int start()')
  start(): number {
    return this.match().index;
  }

  @java('public int start(int group)')
  startOf(group: number): number {
    return this.span(group)[0];
  }

  @java('public int end()')
  end(): number {
    return this.start() + this.group().length;
  }

  @java('public int end(int group)')
  endOf(group: number): number {
    return this.span(group)[1];
  }

  protected numberOf(name: string): number {
    this.match('No match found');
    const number = this.owner.expressions.groupNumbers.get(name);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${name}>`);
    return number;
  }

  private match(complaint = 'No match available'): RegExpExecArray {
    if (!this.found) throw new IllegalStateException(complaint);
    return this.found.match;
  }

  private keyOf(group: number): string {
    if (group < 0 || group > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${group}`);
    return `g${group}`;
  }

  /** Keeping the groups' positions slows every match, so the match is made again when they are asked for. */
  private span(group: number): readonly [number, number] {
    if (group === 0) return [this.start(), this.end()];
    const { index, input } = this.match();
    const key = this.keyOf(group);
    const expression = new RegExp(this.found!.expression, 'dyu');
    expression.lastIndex = index;
    return expression.exec(input)!.indices!.groups![key] ?? [-1, -1];
  }
}
