// Checked exceptions must be caught or declared, and a `catch` must have something to catch (JLS 11.2).
import type { Place } from '../../diagnostics/diagnostic';
import { libraryType } from '../check/library-symbols';
import { isSubtype } from '../check/relations/subtyping';
import { inheritsUnknown } from '../check/relations/supertypes';
import type { LocalSymbol } from '../check/symbols';
import { typeText } from '../check/type-text';
import type { Block, Catch, ClassNode, MemberNode, MethodNode, Resource, Throw, Try } from '../check/typed-tree';
import { erasure, UNKNOWN, type Type } from '../check/types';
import type { Report } from './report';
import { childrenOf, codeOf, isInitialConstructor, partsOfClass, type Code } from './tree';

/** What the earlier passes found. */
interface Findings {
  readonly abruptFinalizers: ReadonlySet<Block>;
  readonly reassigned: ReadonlySet<LocalSymbol>;
}

interface Thrown {
  /** Unknown where the code is not simulated, and so might throw anything. */
  readonly type: Type;
  readonly place: Place;
  /** Present if it comes from closing this. */
  readonly resource?: LocalSymbol;
}

export function checkExceptions(node: ClassNode, report: Report, findings: Findings): void {
  new Exceptions(report, findings).thrownBy(node);
}

class Exceptions {
  /** For each `catch` parameter, what it can really hold, which is all that rethrowing it throws. */
  private readonly caughtTypes = new Map<LocalSymbol, readonly Type[]>();

  constructor(
    private readonly report: Report,
    private readonly findings: Findings,
  ) {}

  /** What can escape from a node, in the order of the source. */
  thrownBy(node: Code | undefined): Thrown[] {
    if (!node) return [];
    if (node.kind === 'class') return this.thrownByClass(node);
    if (node.kind === 'try') return this.thrownByTry(node);
    const thrown = childrenOf(node).flatMap((child) => this.thrownBy(child));
    if (node.kind !== 'lambda') return [...thrown, ...this.ownTypes(node).map((type) => ({ type, place: node.place }))];
    this.requireDeclared(thrown, node.thrownTypes);
    return [];
  }

  private ownTypes(node: Code): readonly Type[] {
    if (node.kind === 'call' || node.kind === 'new' || node.kind === 'constructor-call') return node.thrownTypes;
    if (node.kind === 'throw') return this.typesOfThrow(node);
    return node.kind === 'not-simulated' ? [UNKNOWN] : [];
  }

  private typesOfThrow({ exception }: Throw): readonly Type[] {
    const isUnchanged = exception.kind === 'local' && !this.findings.reassigned.has(exception.variable);
    return (isUnchanged && this.caughtTypes.get(exception.variable)) || [exception.type];
  }

  /** Only an anonymous class lets anything escape: what its instance initialisers throw. */
  private thrownByClass(node: ClassNode): Thrown[] {
    const { statics, instanceParts, methods } = partsOfClass(node);
    const thrownByMember = (member: MemberNode): Thrown[] => this.thrownBy(codeOf(member));
    statics.forEach((member) => this.requireDeclared(thrownByMember(member), []));

    const isAnonymous = node.symbol.nesting === 'anonymous';
    const escaping = isAnonymous ? instanceParts.flatMap(thrownByMember) : [];
    for (const member of isAnonymous ? [] : instanceParts) {
      const thrown = thrownByMember(member);
      methods.filter(isInitialConstructor).forEach(({ symbol }) => this.requireDeclared(thrown, symbol.thrownTypes));
    }
    methods.forEach((method) => this.visitMethod(method));
    return escaping;
  }

  private visitMethod({ form, body, symbol }: MethodNode): void {
    if (form === 'anonymous') return;
    const thrown = this.thrownBy(body);
    if (form !== 'default') return this.requireDeclared(thrown, symbol.thrownTypes);
    for (const { type, place } of thrown) {
      if (isChecked(type)) this.report(place, 'unreported-in-default-constructor', typeText(type));
    }
  }

  private requireDeclared(thrown: readonly Thrown[], declared: readonly Type[]): void {
    for (const { type, place, resource } of thrown) {
      if (!isChecked(type) || isAmong(type, declared)) continue;
      if (resource) this.report(place, 'unreported-from-close', typeText(type), resource.name);
      else this.report(place, 'unreported-exception', typeText(type));
    }
  }

  private thrownByTry({ resources, body, catches, finalizer }: Try): Thrown[] {
    const opening = resources.flatMap(({ initializer }) => this.thrownBy(initializer));
    const inBody = [...opening, ...resources.flatMap(thrownByClosing), ...this.thrownBy(body)];
    const possible = inBody.map(({ type }) => type);
    const handled: Type[] = [];
    const inCatches = catches.flatMap((clause) => {
      this.visitAlternatives(clause, possible, handled);
      return this.thrownBy(clause.body);
    });
    const inFinalizer = this.thrownBy(finalizer);
    if (finalizer && this.findings.abruptFinalizers.has(finalizer)) return inFinalizer;
    return [...inBody.filter(({ type }) => !isAmong(type, handled)), ...inCatches, ...inFinalizer];
  }

  /** Adds the clause's types to `handled`. */
  private visitAlternatives(clause: Catch, possible: readonly Type[], handled: Type[]): void {
    const remaining = possible.filter((type) => !isAmong(type, handled));
    const caught = clause.alternatives.flatMap(({ type }) => overlap(type, remaining));
    this.caughtTypes.set(clause.parameter, caught);

    for (const { type, place: ownPlace } of clause.alternatives) {
      const place = clause.alternatives.length > 1 ? ownPlace : clause.place;
      const isNeverThrown = !mayBeUnchecked(type) && overlap(type, possible).length === 0;
      if (isAmong(type, handled)) this.report(place, 'already-caught', typeText(type));
      else if (isNeverThrown) this.report(place, 'never-thrown', typeText(type));
      handled.push(type);
    }
  }
}

function thrownByClosing({ close, variable, place }: Resource): Thrown[] {
  return (close?.thrownTypes ?? [UNKNOWN]).map((type) => ({ type, place, resource: variable }));
}

function isKnown(type: Type): boolean {
  const erased = erasure(type);
  return erased.kind === 'class' && !inheritsUnknown(erased.symbol);
}

function isAmong(type: Type, supertypes: readonly Type[]): boolean {
  return isKnown(type) && supertypes.some((supertype) => supertype.kind !== 'unknown' && isSubtype(type, supertype));
}

function isChecked(type: Type): boolean {
  return isKnown(type) && !isAmong(type, [libraryType('java.lang.RuntimeException'), libraryType('java.lang.Error')]);
}

/** True of Exception and Throwable too, so catching those is always allowed. */
function mayBeUnchecked(type: Type): boolean {
  return !isChecked(type) || isSubtype(libraryType('java.lang.RuntimeException'), type);
}

/** What a clause for `caught` would receive, out of the types that are thrown. */
function overlap(caught: Type, thrown: readonly Type[]): Type[] {
  return thrown.flatMap((type) => {
    if (!isKnown(type) || isAmong(type, [caught])) return [type];
    return isAmong(caught, [type]) ? [caught] : [];
  });
}
