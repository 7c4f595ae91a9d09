// JavaScript names for the app's things. Each ends in `$` and a number of its own, so none can be a keyword,
// a global, a name from the library or another of them.
import { overriddenMethods } from '../check/members';
import type { ClassSymbol, MethodSymbol } from '../check/symbols';
import type { Capturable } from './analysis/captures';

export class Names {
  private readonly given = new Map<object, string>();
  private count = 0;

  of(named: { readonly name: string }): string {
    return this.for(named, named.name);
  }

  /** The same name each time for the same `thing`. */
  for(thing: object, hint: string): string {
    if (!this.given.has(thing)) this.given.set(thing, this.fresh(hint));
    return this.given.get(thing)!;
  }

  fresh(hint: string): string {
    return `${hint.replace(/^\d|\W/g, '_')}$${this.count++}`;
  }

  /** The field in which a class keeps a captured value or its outer instance. A subclass may keep another. */
  fieldFor(kept: Capturable, keeper: ClassSymbol): string {
    return `${this.of(kept)}_in_${this.of(keeper)}`;
  }

  /** The property through which an instance method or a constructor is called. An override inherits it. */
  keyOf(method: MethodSymbol): string {
    if (method.library) return method.library.key;
    if (method.kind === 'constructor') return this.for(method, 'init');
    if (!this.given.has(method)) {
      const [overridden] = overriddenMethods(method);
      this.given.set(method, overridden ? this.keyOf(overridden) : this.fresh(method.name));
    }
    return this.given.get(method)!;
  }

  /** The keys of several methods, without repeats. One body may have to stand under all of them. */
  keysOf(methods: readonly MethodSymbol[]): string[] {
    return [...new Set(methods.map((method) => this.keyOf(method)))];
  }
}
