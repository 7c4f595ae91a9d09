import { java, javaClass } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import { equals, hashCode, JavaObject, stringOf } from '../../java/runtime/lang/object';

@javaClass('public class android.util.Pair<F, S>')
export class Pair extends JavaObject {
  @java('public final F first') first: Reference = null;
  @java('public final S second') second: Reference = null;

  @java('public Pair(F first, S second)')
  init(first: Reference, second: Reference): void {
    this.first = first;
    this.second = second;
  }

  @java('public static <A, B> Pair<A, B> create(A first, B second)')
  static create(first: Reference, second: Reference): Pair {
    const pair = new Pair();
    pair.init(first, second);
    return pair;
  }

  override equals(other: Reference): boolean {
    return other instanceof Pair && equals(other.first, this.first) && equals(other.second, this.second);
  }

  override hashCode(): number {
    return hashCode(this.first) ^ hashCode(this.second);
  }

  override toString(): string {
    return `Pair{${stringOf(this.first)} ${stringOf(this.second)}}`;
  }
}
