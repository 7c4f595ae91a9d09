// What local and anonymous classes take from the code around them.
import type { ClassSymbol, LocalSymbol } from '../../check/symbols';

/** A local variable, or the `this` of a class. */
export type Capturable = LocalSymbol | ClassSymbol;

/** A class declared inside code keeps a copy of all that it uses. A member class looks in its outer instance. */
export function isDeclaredInCode(symbol: ClassSymbol): boolean {
  return symbol.nesting === 'local' || symbol.nesting === 'anonymous';
}

export function keepsOuterInstance(symbol: ClassSymbol): boolean {
  return symbol.hasOuterInstance && !isDeclaredInCode(symbol);
}

export class Captures {
  private readonly homes = new Map<Capturable, ClassSymbol>();
  private readonly captured = new Map<ClassSymbol, Set<Capturable>>();
  /** For each class, the classes whose code calls one of its constructors. */
  private readonly creators = new Map<ClassSymbol, Set<ClassSymbol>>();

  of(symbol: ClassSymbol): Capturable[] {
    return [...(this.captured.get(symbol) ?? [])];
  }

  noteDeclaration(declared: Capturable, home: ClassSymbol): void {
    this.homes.set(declared, home);
  }

  noteUse(used: Capturable, user: ClassSymbol | undefined): void {
    if (!user || user === this.homes.get(used)) return;
    if (!isDeclaredInCode(user)) return this.noteUse(used, user.enclosingClass);
    const captured = this.captured.get(user) ?? new Set();
    if (captured.has(used)) return;
    this.captured.set(user, captured.add(used));
    this.creators.get(user)?.forEach((creator) => this.noteUse(used, creator));
  }

  /** Whoever calls a constructor must hand over what its class captures, and so uses that too. */
  noteCreation(created: ClassSymbol, creator: ClassSymbol): void {
    if (!isDeclaredInCode(created)) return;
    this.creators.set(created, (this.creators.get(created) ?? new Set<ClassSymbol>()).add(creator));
    for (const used of this.of(created)) this.noteUse(used, creator);
  }
}
