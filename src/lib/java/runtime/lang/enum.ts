import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { JavaObject } from './object';

@javaClass('public abstract class java.lang.Enum<E extends Enum<E>> implements Comparable<E>, Serializable')
export abstract class Enum extends JavaObject {
  constructor(
    private constantName = '',
    private position = 0,
  ) {
    super();
  }

  @java('protected Enum(String name, int ordinal)')
  initConstant(name: string, ordinal: number): void {
    this.constantName = name;
    this.position = ordinal;
  }

  @java('public final String name()')
  name(): string {
    return this.constantName;
  }

  @java('public final int ordinal()')
  ordinal(): number {
    return this.position;
  }

  @java('public final int compareTo(E other)')
  compareTo(other: Enum | null): number {
    return this.position - requireNonNull(other).position;
  }

  override toString(): string {
    return this.constantName;
  }
}
